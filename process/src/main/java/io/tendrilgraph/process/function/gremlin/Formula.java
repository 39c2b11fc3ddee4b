package io.tendrilgraph.process.function.gremlin;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import net.objecthunter.exp4j.ExpressionBuilder;
import net.objecthunter.exp4j.shuntingyard.ShuntingYard;
import net.objecthunter.exp4j.tokenizer.FunctionToken;
import net.objecthunter.exp4j.tokenizer.NumberToken;
import net.objecthunter.exp4j.tokenizer.OperatorToken;
import net.objecthunter.exp4j.tokenizer.Token;
import net.objecthunter.exp4j.tokenizer.VariableToken;

/**
 * An equation of {@code math()}, compiled to a program for a stack of doubles. It is parsed by
 * exp4j, as in the stock step, and uses exp4j's operators and functions.
 */
public final class Formula {
  private static final int MOST_KEPT = 1_000;
  private static final int LONGEST_KEPT = 1_000;
  private static final Set<String> CONSTANTS = Set.of("pi", "π", "e", "φ");

  /** Parsing takes longer than a small query. An equation decides its own variables. */
  private static final Map<String, Formula> KEPT = new ConcurrentHashMap<>();

  private enum Opcode {
    CONSTANT,
    VARIABLE,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    CALL
  }

  /**
   * Pops {@code arity} numbers, and pushes one.
   *
   * @param operand a constant, or the position of a variable
   */
  private record Instruction(
      Opcode opcode, int arity, double operand, ToDoubleFunction<double[]> function) {}

  private final Instruction[] program;

  private Formula(String equation, List<String> variables) {
    // The builder refuses some equations that the parser alone would take.
    new ExpressionBuilder(equation)
        .variables(Set.copyOf(variables))
        .implicitMultiplication(false)
        .build();
    Set<String> names = new HashSet<>(variables);
    names.addAll(CONSTANTS);
    Token[] tokens = ShuntingYard.convertToRPN(equation, Map.of(), Map.of(), names, false);
    program = new Instruction[tokens.length];
    int depth = 0;
    for (int i = 0; i < tokens.length && depth >= 0; i++) {
      program[i] = instruction(tokens[i], variables);
      depth = depth < program[i].arity ? -1 : depth - program[i].arity + 1;
    }
    if (depth != 1) {
      throw new IllegalArgumentException("Operands and operators do not match in " + equation);
    }
  }

  /**
   * Compiles an equation.
   *
   * @param variables all of its variables, in the order in which they first occur
   * @throws RuntimeException if it is malformed
   */
  public static Formula of(String equation, List<String> variables) {
    Formula formula = KEPT.get(equation);
    if (formula == null) {
      formula = new Formula(equation, variables);
      if (KEPT.size() >= MOST_KEPT) {
        KEPT.clear();
      }
      if (equation.length() <= LONGEST_KEPT) {
        KEPT.put(equation, formula);
      }
    }
    return formula;
  }

  private static Instruction instruction(Token token, List<String> variables) {
    if (token instanceof NumberToken number) {
      return push(Opcode.CONSTANT, number.getValue());
    }
    if (token instanceof VariableToken variable) {
      int position = variables.indexOf(variable.getName());
      return position >= 0
          ? push(Opcode.VARIABLE, position)
          : push(Opcode.CONSTANT, new ExpressionBuilder(variable.getName()).build().evaluate());
    }
    if (token instanceof FunctionToken call) {
      return new Instruction(
          Opcode.CALL, call.getFunction().getNumArguments(), 0, call.getFunction()::apply);
    }
    var operator = ((OperatorToken) token).getOperator();
    Opcode opcode =
        switch (operator.getNumOperands() == 2 ? operator.getSymbol() : "") {
          case "+" -> Opcode.ADD;
          case "-" -> Opcode.SUBTRACT;
          case "*" -> Opcode.MULTIPLY;
          case "/" -> Opcode.DIVIDE;
          default -> Opcode.CALL;
        };
    return new Instruction(opcode, operator.getNumOperands(), 0, operator::apply);
  }

  private static Instruction push(Opcode opcode, double operand) {
    return new Instruction(opcode, 0, operand, none -> operand);
  }

  /** The length of a stack that is deep enough. */
  public int stackSize() {
    return program.length;
  }

  /** The result for these values of the variables. The caller lends the stack. */
  public double evaluate(double[] variables, double[] stack) {
    int size = 0;
    for (Instruction next : program) {
      int first = size - next.arity;
      stack[first] =
          switch (next.opcode) {
            case CONSTANT -> next.operand;
            case VARIABLE -> variables[(int) next.operand];
            case ADD -> stack[first] + stack[first + 1];
            case SUBTRACT -> stack[first] - stack[first + 1];
            case MULTIPLY -> stack[first] * stack[first + 1];
            // Dividing by zero is an error of exp4j's.
            case DIVIDE ->
                stack[first + 1] == 0 ? call(next, stack, first) : stack[first] / stack[first + 1];
            case CALL -> call(next, stack, first);
          };
      size = first + 1;
    }
    return stack[0];
  }

  private static double call(Instruction call, double[] stack, int first) {
    return call.function.applyAsDouble(Arrays.copyOfRange(stack, first, first + call.arity));
  }
}
