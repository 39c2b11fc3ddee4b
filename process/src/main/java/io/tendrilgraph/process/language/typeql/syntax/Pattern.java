package io.tendrilgraph.process.language.typeql.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The statements of a stage, or between a pair of braces.
 *
 * @param attempts the {@code try} blocks, in the order written
 * @param binds the variables that the other statements can bind, in the order written
 */
public record Pattern(List<Statement> statements, List<Pattern> attempts, List<Term.Var> binds) {
  /** With the statements in the order written. */
  public static Pattern of(List<Statement> written) {
    List<Statement> statements = new ArrayList<>();
    List<Pattern> attempts = new ArrayList<>();
    Map<String, Term.Var> binds = new LinkedHashMap<>();
    for (Statement statement : written) {
      if (statement instanceof Statement.Attempt attempt) {
        attempts.add(attempt.pattern());
      } else {
        statements.add(statement);
        statement.binds().forEach(variable -> binds.putIfAbsent(variable.name(), variable));
      }
    }
    return new Pattern(statements, attempts, List.copyOf(binds.values()));
  }

  /**
   * With the statements in an order of their own, so that not even a tie goes by how they stood.
   */
  public Pattern sorted() {
    IdentityHashMap<Statement, String> texts = new IdentityHashMap<>();
    statements.forEach(statement -> texts.put(statement, statement.toString()));
    // Anonymous relations all print alike, and are told apart by their players.
    Map<Term.Var, String> players = new HashMap<>();
    for (Statement statement : statements) {
      if (statement instanceof Statement.Links links && links.relation().isAnonymous()) {
        players.put(links.relation(), links.players().toString());
      }
    }
    texts.replaceAll(
        (statement, text) ->
            statement instanceof Statement.Isa isa
                ? text + players.getOrDefault(isa.subject(), "")
                : text);
    return new Pattern(
        statements.stream().sorted(Comparator.comparing(texts::get)).toList(), attempts, binds);
  }

  @Override
  public String toString() {
    return Stream.concat(statements.stream(), attempts.stream().map(Statement.Attempt::new))
        .map(statement -> statement + "; ")
        .collect(Collectors.joining("", "{ ", "}"));
  }
}
