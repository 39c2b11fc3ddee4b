package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.function.gremlin.Concat;
import io.tendrilgraph.process.function.gremlin.Conjoin;
import io.tendrilgraph.process.function.gremlin.Conversion;
import io.tendrilgraph.process.function.gremlin.StringOperation;
import io.tendrilgraph.process.function.gremlin.StringStep;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.ByKey;
import io.tendrilgraph.process.plan.expr.Format;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.tinkerpop.gremlin.process.traversal.Pop;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.AsStringGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.AsStringLocalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.ConcatStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.ConjoinStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.FormatStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.LTrimGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.LTrimLocalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.LengthGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.LengthLocalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.RTrimGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.RTrimLocalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.ReplaceGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.ReplaceLocalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.SplitGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.SplitLocalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.SubstringGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.SubstringLocalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.ToLowerGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.ToLowerLocalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.ToUpperGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.ToUpperLocalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.TrimGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.TrimLocalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.StringLocalStep;
import org.jspecify.annotations.Nullable;

/** The steps that take or make strings. */
final class StringLowering {
  /** A field of {@code format()}, unless its percent sign follows another. */
  private static final Pattern FIELD = Pattern.compile("(?<!%)%\\{(.*?)}");

  private static final VarHandle TEMPLATE =
      StockFields.find(FormatStep.class, "format", String.class);

  private StringLowering() {}

  static void register(LoweringTable table) {
    plain(table, LengthGlobalStep.class, LengthLocalStep.class, StringOperation.Plain.LENGTH);
    plain(table, ToLowerGlobalStep.class, ToLowerLocalStep.class, StringOperation.Plain.TO_LOWER);
    plain(table, ToUpperGlobalStep.class, ToUpperLocalStep.class, StringOperation.Plain.TO_UPPER);
    plain(table, TrimGlobalStep.class, TrimLocalStep.class, StringOperation.Plain.TRIM);
    plain(table, LTrimGlobalStep.class, LTrimLocalStep.class, StringOperation.Plain.LEFT_TRIM);
    plain(table, RTrimGlobalStep.class, RTrimLocalStep.class, StringOperation.Plain.RIGHT_TRIM);
    replace(table, ReplaceGlobalStep.class);
    replace(table, ReplaceLocalStep.class);
    operation(table, SplitGlobalStep.class, step -> new StringOperation.Split(step.getSeparator()));
    operation(table, SplitLocalStep.class, step -> new StringOperation.Split(step.getSeparator()));
    operation(table, SubstringGlobalStep.class, step -> substring(step.getStart(), step.getEnd()));
    operation(table, SubstringLocalStep.class, step -> substring(step.getStart(), step.getEnd()));
    table.function(AsStringGlobalStep.class, step -> Conversion.STRING);
    table.function(AsStringLocalStep.class, step -> Conversion.STRINGS);
    table.function(ConjoinStep.class, step -> new Conjoin(step.getDelimiter()));
    table.project(
        ConcatStep.class,
        (step, context) ->
            ScalarLowering.call(Concat.INSTANCE, step, step.getStringArgsResult(), context));
    table.project(FormatStep.class, StringLowering::format);
  }

  private static <S> void operation(
      LoweringTable table, Class<S> type, Function<S, StringOperation> lowering) {
    boolean local = StringLocalStep.class.isAssignableFrom(type);
    table.function(type, step -> new StringStep(lowering.apply(step), local));
  }

  private static void plain(
      LoweringTable table, Class<?> global, Class<?> local, StringOperation operation) {
    operation(table, global, step -> operation);
    operation(table, local, step -> operation);
  }

  private static void replace(LoweringTable table, Class<?> type) {
    VarHandle from = StockFields.find(type, "oldChar", String.class);
    VarHandle to = StockFields.find(type, "newChar", String.class);
    operation(
        table,
        type,
        step -> new StringOperation.Replace((String) from.get(step), (String) to.get(step)));
  }

  private static StringOperation substring(int start, @Nullable Integer end) {
    return new StringOperation.Substring(start, end == null ? Integer.MAX_VALUE : end);
  }

  private static Expr format(FormatStep<?> step, LoweringContext context) {
    String template = (String) TEMPLATE.get(step);
    List<Expr> ring = Children.ring(step, context);
    List<String> texts = new ArrayList<>();
    List<Format.Field> fields = new ArrayList<>();
    int end = 0;
    int turn = 0;
    for (Matcher field = FIELD.matcher(template); field.find(); end = field.end()) {
      String name = field.group(1);
      texts.add(template.substring(end, field.start()));
      fields.add(
          name.equals(ScalarLowering.CURRENT)
              ? new Format.Field(null, Children.turn(ring, turn++))
              : new Format.Field(new ByKey(name), context.named(name, Pop.last)));
    }
    texts.add(template.substring(end));
    return new Format(texts, fields);
  }
}
