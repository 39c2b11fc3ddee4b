package io.tendrilgraph;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.process.error.QueryLimitException;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.step.TendrilNativeStep;
import io.tendrilgraph.strategy.TendrilNativeStrategy;
import io.tendrilgraph.structure.GraphSettings;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.configuration2.MapConfiguration;
import org.apache.tinkerpop.gremlin.jsr223.JavaTranslator;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinAntlrToJava;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinQueryParser;
import org.apache.tinkerpop.gremlin.process.traversal.Bytecode;
import org.apache.tinkerpop.gremlin.process.traversal.Order;
import org.apache.tinkerpop.gremlin.process.traversal.Scope;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.ConstantStep;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;
import org.apache.tinkerpop.gremlin.structure.Column;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/**
 * The steps that make one value of others run natively, and have the stock steps' results, classes
 * and errors on values of every kind.
 */
public class ScalarStepsTest {
  private static final long SEED = Long.getLong("tendril.seed", 20261221);

  /** Each is tried on every value. They are separated by white space. */
  private static final String STEPS =
      """
      count(local) sum(local) mean(local) min(local) max(local) dedup(local) reverse() index()
      index().with(WithOptions.indexer,WithOptions.map) limit(local,0) limit(local,1) skip(local,1)
      skip(local,4) range(local,1,3) tail(local) tail(local,2) tail(local,9) order(local)
      order(local).by(desc) order(local).by(values,desc) order(local).by(values).by(keys,desc)
      order(local).by('n').by(T.id,desc) order(local).by(count(local),desc)
      order(local).by(out().count()) order(local).by(desc).limit(local,2) order(local).limit(local,0)
      order(local).by(values,desc).range(local,1,2) order(local).by('n').limit(local,1)
      order(local).by(values).select(keys).limit(local,2) order(local).limit(local,1).path()
      order(local).as('s').limit(local,1).select('s') fold().count(local) fold().count(local).path()
      select(keys) select(values) project('k').by(T.key) project('v').by(T.value) project('v').by('a')
      select('a') select(constant('a')) select(constant(1)) select(is(neq(0))) select(out())
      as('x').select(constant('x')).by('n') as('x').select(Pop.all,constant('x'))
      fold().as('x').select(Pop.mixed,'x') asString().as('x').length().as('x').select(Pop.mixed,'x')
      fold().as('x').count(local).as('x').select(Pop.mixed,'x')
      filter(select(values).count(local).is(gt(1))) project('p').by(sum(local).asString())
      as('x').not(select('x').max(local)) order().fold().limit(local,2)
      group().by(constant(1)).by(sum()) group().by(constant(1)).by(mean())
      group().by(constant(1)).by(max())
      all(gt(1)) any(gt(1)) none(gt(1)) all(eq(null)) any(startingWith('a')) none(within('a','b'))
      length() toLower() toUpper() trim() lTrim() rTrim() replace('a','xx') replace('','x')
      replace(null,'x') replace('a',null) split('a') split('') split(null) substring(1) substring(-2)
      substring(1,-1) substring(3,2) substring(-99,99) length(local) toLower(local) toUpper(local)
      trim(local) lTrim(local) rTrim(local) replace(local,'a','') split(local,'b')
      substring(local,1) substring(local,0,2) asString() asString(local) conjoin('+') conjoin('')
      concat() concat('a',null,'b') concat(constant('x'),identity()) concat(constant(null))
      concat(constant(1)) concat(is('')) concat(out().values('name'))
      format('plain') format('%{a}-%{n}!') format('%{name}') format('%{tag}') format('%%{a}%{_}')
      format('%{_}:%{_}:%{_}').by(count(local)).by(constant('c')) as('x').format('<%{x}>')
      format('%{_}').by('name') asBool() asDate() asNumber() asNumber(GType.INT) asNumber(GType.LONG)
      asNumber(GType.BYTE) asNumber(GType.FLOAT) asNumber(GType.DOUBLE) asNumber(GType.BIGINT)
      dateAdd(DT.second,-5) dateAdd(DT.minute,61) dateAdd(DT.hour,25) dateAdd(DT.day,400)
      dateDiff(datetime('2020-02-29T01:02:03+02:00')) dateDiff(constant(null)) dateDiff(constant(1))
      dateDiff(dateAdd(DT.day,1)) dateDiff(is(0))
      combine([1,'a']) difference([1,'a']) disjunct([1,'a']) intersect([1,'a']) merge([1,'a'])
      product([1,'a']) disjunct([]) difference([0,1,2,4,5,6,7,8,9,null]) merge([a:7,z:8])
      combine(null) merge(null) product(1) merge(identity()) merge(constant([z:1])) merge(constant(1))
      intersect(reverse()) combine(constant(null)) disjunct(out().fold()) difference(is(0))
      math('_+1') math('-_^2%7') math('1/_') math('5%_') math('2*(_-_/3)') math('7')
      math('sin(_)+log10(_)*signum(_)') math('a*b') math('_+a').by(count(local)).by() math('_').by('n')
      as('x').math('x-_').by('n').by(out().count()) math('q').by(constant(2)) math('e') math('_*π')
      sum() mean() min() max() fold(1,sum) fold(2.5d,minus) fold(null,assign) fold(true,and)
      fold([0],addAll) fold([z:0],addAll) fold([],assign) barrier().fold(1,mult) barrier().sum()
      barrier().mean() barrier().fold([],addAll) is('z').sum() is('z').max() is('z').fold(3,sum)
      """;

  private static final List<Number> NUMBERS =
      List.of(
          0,
          1,
          -7,
          Integer.MAX_VALUE,
          Integer.MIN_VALUE,
          1L,
          (1L << 53) + 1,
          Long.MAX_VALUE,
          Long.MIN_VALUE,
          0.0,
          -0.0,
          0.1,
          -2.5,
          1e308,
          Double.NaN,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY,
          0.1f,
          Float.MAX_VALUE,
          Float.NaN,
          (byte) 100,
          (short) 30_000,
          BigInteger.TEN,
          BigInteger.ONE.shiftLeft(63),
          new BigDecimal("1.00"));

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private TendrilGraph graph;
  private GraphTraversalSource g;
  private GraphTraversalSource stock;
  private final Map<String, Bytecode> parsed = new HashMap<>();
  private final List<String> wrong = new ArrayList<>();

  @Before
  @SuppressWarnings("unchecked") // withoutStrategies takes generic varargs.
  public void open() {
    graph = TendrilGraph.open();
    g = graph.traversal();
    stock = g.withoutStrategies(TendrilNativeStrategy.class);
    Vertex ann = graph.addVertex("name", "ann", "n", 3);
    Vertex bo = graph.addVertex("name", "bo", "n", 1.5);
    graph.addVertex().addEdge("knows", ann, "n", 2);
    ann.addEdge("knows", bo);
    ann.property(VertexProperty.Cardinality.list, "tag", "x");
    ann.property(VertexProperty.Cardinality.list, "tag", "y");
  }

  @After
  public void close() {
    graph.close();
  }

  @Test
  public void eachStepAgreesWithTheStockStepOnEveryKindOfValue() {
    List<Object> values = valuesOfEveryKind();
    for (String steps : STEPS.strip().split("\\s+", -1)) {
      for (Object value : values) {
        // One row is evaluated by itself, and three as a batch.
        for (int rows : new int[] {1, 3}) {
          compare(
              steps + " on " + describe(value), source -> onConstant(source, rows, value, steps));
        }
      }
    }
    assertEquals(wrong.size() + " differ", List.of(), wrong.stream().limit(12).toList());
  }

  @Test
  public void numbersAreReducedAsByTheStockSteps() {
    System.out.println("ScalarStepsTest seed " + SEED);
    Random random = new Random(SEED);
    List<Vertex> holders = Stream.generate(() -> graph.addVertex("holder")).limit(6).toList();
    for (int round = 0; round < 1_000; round++) {
      // Few different numbers, so that some rows merge and most lists stay free of NaN.
      List<Number> pool = random.ints(3, 0, NUMBERS.size()).mapToObj(NUMBERS::get).toList();
      List<Number> numbers = random.ints(6, 0, 3).mapToObj(pool::get).toList();
      for (int i = 0; i < numbers.size(); i++) {
        holders.get(i).property(VertexProperty.Cardinality.single, "x", numbers.get(i));
      }
      for (String step : List.of("sum", "mean", "min", "max")) {
        for (String steps :
            List.of(step + "()", "barrier()." + step + "()", "fold()." + step + "(local)")) {
          compare(
              steps + " of " + describe(numbers), source -> query(source, "values('x')." + steps));
        }
      }
    }
    assertEquals(wrong.size() + " differ", List.of(), wrong.stream().limit(12).toList());
  }

  @Test
  public void theFirstItemsOfALongListAreThoseOfAStableSort() {
    Random random = new Random(SEED);
    Map<Integer, Integer> scores = new HashMap<>();
    IntStream.range(0, 700).forEach(key -> scores.put(key, random.nextInt(40)));
    for (int limit : new int[] {1, 17, 256, 257, 699, 700, 701}) {
      compare(
          "the first " + limit,
          source ->
              source.V()
                  .limit(2)
                  .constant(scores)
                  .order(Scope.local)
                  .by(Column.values, Order.desc)
                  .limit(Scope.local, limit));
    }
    assertEquals(List.of(), wrong);
  }

  @Test
  public void aMalformedEquationFailsOnlyWhenARowComesToIt() {
    for (String equation : List.of("_ +", "(_", "_ _", "", "pow(_, 2)", "_ # 1")) {
      assertFalse(g.V().limit(0).math(equation).hasNext());
      assertEquals(outcome(stock.V().id().math(equation)), outcome(g.V().id().math(equation)));
    }
  }

  @Test
  public void aValueThatDoublesInALoopMeetsTheMemoryLimit() {
    try (TendrilGraph small =
        TendrilGraph.open(
            new MapConfiguration(
                Map.of(
                    GraphSettings.DIRECTORY,
                    folder.getRoot().getPath(),
                    MemoryBudget.SETTING,
                    1 << 20)))) {
      small.addVertex();
      GraphTraversalSource limited = small.traversal();
      for (String steps :
          List.of(
              "constant('a').repeat(concat(identity())).times(25)",
              "constant('a').repeat(replace('a','aa')).times(25)",
              "constant('a').repeat(format('%{_}%{_}')).times(25)",
              "constant([1]).repeat(combine(identity())).times(22)",
              "constant([1,2]).repeat(product(identity())).times(4)")) {
        assertThrows(steps, QueryLimitException.class, query(limited, steps)::toList);
      }
    }
  }

  @SuppressWarnings("JavaUtilDate") // The date steps still take one.
  private List<Object> valuesOfEveryKind() {
    Vertex ann = g.V().has("name", "ann").next();
    List<Object> values = new ArrayList<>(NUMBERS);
    Collections.addAll(
        values,
        null,
        true,
        "",
        "a",
        " Ab a\u2003",
        " TRUE ",
        "false",
        " 12 ",
        "0x1F",
        "1.5e3",
        "2021-03-04T05:06:07Z",
        "2021-03-04",
        new Date(86_400_123),
        OffsetDateTime.parse("2020-03-01T00:00:00-05:00"),
        T.id,
        ann,
        ann.property("name"),
        g.V().hasNot("name").next(),
        g.E().has("n").next(),
        g.E().properties().next(),
        g.V(ann).as("a").out().as("b").path().next(),
        g.V().toList(),
        List.of(),
        List.of(3, 1, 2, 1),
        List.of(2.5, 1L, 7),
        List.of("b", "ab ", "a"),
        List.of(""),
        List.of(1, "a", List.of(2), true),
        Arrays.asList(null, 4, null, 2),
        Arrays.asList(null, "a"),
        Collections.singletonList(null),
        new LinkedHashSet<>(List.of(5, 1, 3)),
        new int[] {2, 9, 1},
        new String[] {"b", "a"},
        List.of(List.of(1), List.of(1, 2), List.of()),
        Map.of(),
        Map.entry("a", 1),
        new HashMap<>(Map.of("a", 2, "b", 4L, "n", 2, 1, 0.5)),
        Collections.singletonMap("a", null));
    return values;
  }

  private void compare(String name, Function<GraphTraversalSource, Traversal<?, ?>> query) {
    Traversal.Admin<?, ?> own = query.apply(g).asAdmin();
    String actual = outcome(own);
    String expected = outcome(query.apply(stock));
    if (!actual.equals(expected)) {
      wrong.add("\n" + name + "\n  stock:  " + expected + "\n  native: " + actual);
    }
    assertTrue(
        name + ": " + own, own.getSteps().stream().allMatch(TendrilNativeStep.class::isInstance));
  }

  /** The value is put in afterwards, since bytecode would copy it to another class. */
  private Traversal<?, ?> onConstant(
      GraphTraversalSource source, int rows, Object value, String steps) {
    Traversal.Admin<?, ?> traversal = query(source, "limit(" + rows + ")." + steps).asAdmin();
    Step<?, ?> limit = traversal.getSteps().get(1);
    Step<?, ?> constant = new ConstantStep<>(traversal, value);
    TraversalHelper.copyLabels(limit, constant, /* moveLabels= */ true);
    return traversal.addStep(2, constant);
  }

  private Traversal<?, ?> query(GraphTraversalSource source, String steps) {
    // A seed may be changed by its fold, so it is not used twice.
    return JavaTranslator.of(source)
        .translate(
            steps.contains("addAll") ? parse(steps) : parsed.computeIfAbsent(steps, this::parse));
  }

  private Bytecode parse(String steps) {
    return ((Traversal<?, ?>) GremlinQueryParser.parse("g.V()." + steps, new GremlinAntlrToJava(g)))
        .asAdmin()
        .getBytecode();
  }

  private static String outcome(Traversal<?, ?> traversal) {
    try {
      return describe(traversal.toList());
    } catch (NullPointerException | ClassCastException | ArithmeticException byTheJvm) {
      // The JVM words these itself, and stops doing so in code that it has compiled.
      return byTheJvm.getClass().getName();
    } catch (RuntimeException failure) {
      // After an arrow, TinkerPop lists the stock steps of a child.
      return failure.toString().replaceAll("(?s)(does not map to a value.*?)->.*", "$1");
    }
  }

  /** A value with its order and all its classes. */
  private static String describe(Object value) {
    if (value == null || value instanceof Element || value instanceof Property) {
      return String.valueOf(value);
    }
    if (value instanceof Map.Entry<?, ?> entry) {
      return describe(entry.getKey()) + "=" + describe(entry.getValue());
    }
    if (value instanceof Iterable || value instanceof Map || value.getClass().isArray()) {
      List<?> items = IteratorUtils.asList(value);
      return value.getClass().getSimpleName()
          + items.stream().map(ScalarStepsTest::describe).toList();
    }
    return value + ":" + value.getClass().getSimpleName();
  }
}
