package io.tendrilgraph.process.optimizer.pattern;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.process.EngineRule;
import io.tendrilgraph.process.exec.operator.Subquery;
import io.tendrilgraph.process.optimizer.Optimizer;
import io.tendrilgraph.process.optimizer.cost.Statistics;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Usage;
import io.tendrilgraph.process.plan.expr.BinaryTest;
import io.tendrilgraph.process.plan.expr.Compose;
import io.tendrilgraph.process.plan.expr.Failure;
import io.tendrilgraph.process.plan.expr.HasId;
import io.tendrilgraph.process.plan.expr.HasResult;
import io.tendrilgraph.process.plan.expr.IndexConditions;
import io.tendrilgraph.process.plan.expr.ListOf;
import io.tendrilgraph.process.plan.expr.SlotRef;
import io.tendrilgraph.process.plan.expr.Token;
import io.tendrilgraph.process.plan.expr.ValueMatches;
import io.tendrilgraph.process.plan.pattern.ComputedConstraint;
import io.tendrilgraph.process.plan.pattern.ConditionConstraint;
import io.tendrilgraph.process.plan.pattern.Conjunction;
import io.tendrilgraph.process.plan.pattern.Constraint;
import io.tendrilgraph.process.plan.pattern.Disjunction;
import io.tendrilgraph.process.plan.pattern.EdgeConstraint;
import io.tendrilgraph.process.plan.pattern.ElementConstraint;
import io.tendrilgraph.process.plan.pattern.LabelConstraint;
import io.tendrilgraph.process.plan.pattern.Match;
import io.tendrilgraph.process.plan.pattern.MatchRules;
import io.tendrilgraph.process.plan.pattern.Negation;
import io.tendrilgraph.process.plan.pattern.Operand;
import io.tendrilgraph.process.plan.pattern.OptionalPattern;
import io.tendrilgraph.process.plan.pattern.PatternVariable;
import io.tendrilgraph.process.plan.pattern.PropertyConstraint;
import io.tendrilgraph.process.plan.pattern.TopRows;
import io.tendrilgraph.process.plan.pattern.TraversalConstraint;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.plan.stage.Sort;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.Ordering;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.process.value.RelationTest;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.catalog.IndexKind;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.structure.StoreGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;

/**
 * Patterns built by hand, with no language, on skewed data: a ring of 400 people who each know the
 * next, of whom the first 3 own a yacht. Person 0 knows person 1 twice.
 */
public class MatchPlannerTest {
  private static final int PEOPLE = 400;

  private enum Rules implements MatchRules {
    SET,
    BAG;

    @Override
    public Condition equal(Expr found, Expr bound) {
      return new BinaryTest(found, Compare.eq, bound);
    }

    @Override
    public Expr answerKey(List<PatternVariable> named) {
      return this == BAG ? null : new ListOf(named.stream().map(PatternVariable::read).toList());
    }

    @Override
    public TopRows topRows(IntFunction<Stage> following) {
      return following.apply(1) instanceof Sort sort && sort.keys().get(0) instanceof SlotRef key
          ? new TopRows(key.slot(), sort.orders().get(0) == Ordering.DESCENDING, sort.limit())
          : null;
    }
  }

  @Rule public final EngineRule engine = new EngineRule();
  private int variables;
  private final PatternVariable a = variable("a");
  private final PatternVariable b = variable("b");
  private final PatternVariable v = variable("v");

  @Before
  public void fill() {
    StoreGraph graph = engine.graph();
    graph.createIndex(IndexDefinition.equality(ElementKind.VERTEX, "person", "name"));
    graph.createIndex(
        new IndexDefinition(ElementKind.VERTEX, "person", "rank", IndexKind.RANGE, false));
    List<Vertex> people = new ArrayList<>();
    for (int i = 0; i < PEOPLE; i++) {
      people.add(
          graph.addVertex(T.id, "p" + i, T.label, "person", "name", "n" + i, "rank", i, "seat", i));
    }
    for (int i = 0; i < PEOPLE; i++) {
      people.get(i).addEdge("knows", people.get((i + 1) % PEOPLE));
    }
    people.get(0).addEdge("knows", people.get(1));
    for (int i = 0; i < 3; i++) {
      people
          .get(i)
          .addEdge(
              "owns",
              graph.addVertex(
                  T.id, "y" + i, T.label, "yacht", "skipper", "n" + (i + 5), "berth", i + 7));
    }
    graph.tx().commit();
    graph.checkpoint();
  }

  private PatternVariable variable(String name) {
    return new PatternVariable(variables, new Slot(name, variables++), !name.equals("_"));
  }

  private static Constraint isA(PatternVariable vertex, String label) {
    return new LabelConstraint(vertex, ElementKind.VERTEX, label);
  }

  private static Constraint named(PatternVariable person, String name) {
    return new ElementConstraint(person, IndexConditions.property("name", Relation.EQ, name));
  }

  private Constraint edge(PatternVariable from, String label, PatternVariable to) {
    return new EdgeConstraint(from, variable("_"), label, to);
  }

  /** Declares {@code own} and the unnamed edges. */
  private static Conjunction all(List<PatternVariable> own, Constraint... constraints) {
    List<PatternVariable> declared = new ArrayList<>(own);
    for (Constraint constraint : constraints) {
      if (constraint instanceof EdgeConstraint edge && !edge.edge().isNamed()) {
        declared.add(edge.edge());
      }
    }
    return new Conjunction(List.of(constraints), declared);
  }

  private String plan(Match match) {
    return MatchPlanner.plan(match, new Statistics(engine.graph().reader())).toString();
  }

  /** Each row as the ids or values of some variables. */
  private List<String> rows(List<PatternVariable> shown, Stage... stages) {
    List<Stage> all = new ArrayList<>(List.of(stages));
    all.add(new Project(new ListOf(shown.stream().map(PatternVariable::read).toList())));
    Plan plan = Optimizer.STANDARD.optimize(new Plan(all), Usage.ALL, Tracking.BINDINGS);
    return engine.run(plan, Tracking.BINDINGS).stream()
        .map(
            row ->
                ((List<?>) row)
                    .stream()
                        .map(
                            item ->
                                String.valueOf(
                                    item instanceof Element element ? element.id() : item))
                        .collect(Collectors.joining(" ")))
        .toList();
  }

  /** Checks the answers and a part of the plan, in whatever order the constraints are written. */
  private void assertMatches(Conjunction pattern, String planPart, String... answers) {
    List<Constraint> constraints = new ArrayList<>(pattern.constraints());
    Random random = new Random(1);
    for (int i = 0; i < 10; i++) {
      Collections.shuffle(constraints, random);
      Match match = new Match(pattern.with(constraints), Rules.SET);
      List<String> found = rows(pattern.named(), match).stream().sorted().toList();
      String plan = plan(match).replace("forEach[", "");
      assertEquals(plan, List.of(answers), found);
      assertTrue(plan, ("^" + plan).contains(planPart));
    }
  }

  @Test
  public void startsFromTheRareLabel() {
    PatternVariable yacht = variable("y");
    assertMatches(
        all(
            List.of(a, b, yacht),
            isA(a, "person"),
            isA(b, "person"),
            isA(yacht, "yacht"),
            edge(a, "knows", b),
            edge(b, "owns", yacht)),
        "^scan(vertex,~label.eq(yacht)).as($y).inDistinct[owns]",
        "p0 p1 y1",
        "p1 p2 y2",
        "p399 p0 y0");
  }

  @Test
  public void startsFromAnIndexOrAnIdAtEitherEnd() {
    String scan = "^scan(vertex,(~label.eq(person) and name.eq(n7)))";
    assertMatches(
        all(List.of(a, b), isA(a, "person"), edge(a, "knows", b), named(a, "n7")),
        scan + ".as($a).outDistinct",
        "p7 p8");
    assertMatches(
        all(List.of(a, b), isA(a, "person"), isA(b, "person"), edge(a, "knows", b), named(b, "n7")),
        scan + ".as($b).inDistinct",
        "p6 p7");
    Condition id = new HasId(new RelationTest(Relation.EQ, List.of("p9")), false);
    assertMatches(
        all(List.of(a, b), isA(a, "person"), edge(a, "knows", b), new ElementConstraint(b, id)),
        "^scan(vertex,~id.eq(p9))",
        "p8 p9");
  }

  @Test
  public void startsFromARareEdge() {
    assertMatches(
        all(List.of(a, b), edge(a, "owns", b)),
        "^scan(edge,~label.eq(owns))",
        "p0 y0",
        "p1 y1",
        "p2 y2");
  }

  @Test
  public void closesACycleWithATest() {
    engine.graph().vertices("p8").next().addEdge("knows", engine.graph().vertices("p7").next());
    assertMatches(
        all(List.of(a, b), isA(a, "person"), edge(a, "knows", b), edge(b, "knows", a)),
        "-knows->",
        "p7 p8",
        "p8 p7");
  }

  @Test
  public void joinsOnAValueByAnIndexOrAHashTable() {
    assertMatches(
        all(
            List.of(a, b, v),
            isA(a, "person"),
            isA(b, "yacht"),
            new PropertyConstraint(a, "name", v),
            new PropertyConstraint(b, "skipper", v)),
        ".seek(vertex,person,[name.eq(",
        "p5 y0 n5",
        "p6 y1 n6",
        "p7 y2 n7");
    assertMatches(
        all(
            List.of(a, b, v),
            isA(a, "person"),
            isA(b, "yacht"),
            new PropertyConstraint(a, "seat", v),
            new PropertyConstraint(b, "berth", v)),
        ".hashed(seek(vertex,person,[seat.eq(",
        "p7 y0 7",
        "p8 y1 8",
        "p9 y2 9");
  }

  @Test
  public void aConditionOnAValueNarrowsItsOwnersScan() {
    Condition low = new ValueMatches(v.read(), new RelationTest(Relation.LT, List.of(2)));
    assertMatches(
        all(
            List.of(a, v),
            isA(a, "person"),
            new PropertyConstraint(a, "rank", v),
            new ConditionConstraint(low, List.of(v), false)),
        "^scan(vertex,(~label.eq(person) and rank.lt(2)))",
        "p0 0",
        "p1 1");
  }

  @Test
  public void negationDisjunctionAndOptional() {
    PatternVariable other = variable("_");
    Constraint either =
        new Disjunction(
            List.of(
                all(List.of(), named(a, "n2")),
                all(List.of(), named(a, "n3")),
                all(List.of(), named(a, "n3"))),
            List.of(a));
    String indexed = "^union[scan(vertex,(~label.eq(person) and name.eq(n2)))";
    assertMatches(all(List.of(a), isA(a, "person"), either), indexed, "p2", "p3");
    assertMatches(
        all(
            List.of(a),
            isA(a, "person"),
            either,
            new Negation(all(List.of(other), edge(a, "owns", other)))),
        "filter(not(exists(",
        "p3");
    assertMatches(
        all(
            List.of(a, b),
            isA(a, "person"),
            either,
            new OptionalPattern(all(List.of(b), edge(a, "owns", b)), null)),
        ".optional[",
        "p2 y2",
        "p3 null");
  }

  @Test
  public void aFallibleComputationWaitsForTheTests() {
    Operand failure = new Operand(new Failure("too early"), List.of(a), null, true);
    assertMatches(
        all(
            List.of(a, b, v),
            isA(a, "yacht"),
            new ComputedConstraint(v, failure, false),
            edge(a, "knows", b)),
        "^scan(vertex,~label.eq(yacht)).as($a).outDistinct[knows]");
    Operand label = new Operand(Compose.of(a.read(), Token.LABEL), List.of(a), null, false);
    assertMatches(
        all(List.of(a, v), named(a, "n1"), new ComputedConstraint(v, label, false)),
        ".let($v=",
        "p1 person");
  }

  @Test
  public void aTraversalRunsFromItsBoundEnd() {
    Hop knows = new Hop(Direction.OUT, List.of("knows"), ElementKind.VERTEX, false);
    Constraint twoHops = new TraversalConstraint(a, Plan.of(knows, knows), b);
    assertMatches(
        all(List.of(a, b), isA(a, "person"), named(a, "n0"), twoHops),
        ".out[knows].out[knows]",
        "p0 p2");
    Match bag = new Match(all(List.of(a, b), named(a, "n0"), twoHops), Rules.BAG);
    assertEquals(List.of("p2", "p2"), rows(List.of(b), bag));
    Constraint firstHop = new TraversalConstraint(a, Plan.of(knows, new Range(0, 1)), b);
    assertEquals(
        PEOPLE,
        rows(List.of(b), new Match(all(List.of(a, b), isA(a, "person"), firstHop), Rules.BAG))
            .size());
  }

  @Test
  public void parallelEdgesAreAnswersOnlyIfNamed() {
    assertMatches(
        all(List.of(a, b), named(a, "n0"), isA(a, "person"), edge(a, "knows", b)),
        "outDistinct",
        "p0 p1");
    PatternVariable edge = variable("e");
    Match match =
        new Match(
            all(
                List.of(a, b, edge),
                named(a, "n0"),
                isA(a, "person"),
                new EdgeConstraint(a, edge, "knows", b)),
            Rules.SET);
    assertEquals(List.of("p1", "p1"), rows(List.of(b), match));
    assertTrue(plan(match), plan(match).contains(".out[knows]"));
  }

  @Test
  public void aVariableThatNothingBindsIsAnError() {
    Conjunction pattern =
        all(
            List.of(a, v),
            isA(a, "yacht"),
            new ConditionConstraint(new HasResult(v.read()), List.of(v), false));
    assertEquals(v, pattern.missingInput());
    String message =
        assertThrows(IllegalArgumentException.class, () -> plan(new Match(pattern, Rules.SET)))
            .getMessage();
    assertTrue(message, message.contains("binds $v"));
  }

  @Test
  public void thePlanSeesWhatWasWrittenAfterItWasOpened() {
    Match match = new Match(all(List.of(a), isA(a, "dinghy")), Rules.SET);
    Subquery opened = new Subquery(Plan.of(match), engine.scope(Tracking.BINDINGS), Demand.BAG);
    engine.graph().addVertex("dinghy");
    assertEquals(1, opened.from(Cells.VALUE, null, 1, null).count());
  }

  @Test
  public void aSortWithALimitReadsTheRangeIndex() {
    Match match =
        new Match(
            all(List.of(a, v), isA(a, "person"), new PropertyConstraint(a, "rank", v)), Rules.SET);
    Sort sort = new Sort(List.of(v.read()), List.of(Ordering.DESCENDING), false);
    long before = engine.graph().statistics().indexLookups();
    assertEquals(List.of("p399", "p398"), rows(List.of(a), match, sort, new Range(0, 2)));
    assertEquals(before + 1, engine.graph().statistics().indexLookups());
    assertEquals(PEOPLE, rows(List.of(a), match, sort).size());
    assertEquals(before + 1, engine.graph().statistics().indexLookups());
  }

  @Test
  public void theRulePushesOnlyALimitedSort() {
    Match match = new Match(all(List.of(a, v), new PropertyConstraint(a, "rank", v)), Rules.SET);
    Sort sort = new Sort(List.of(v.read()), List.of(Ordering.ASCENDING), false);
    assertEquals(new TopRows(v.slot(), false, 5), topAfterRules(match, sort, new Range(2, 5)));
    assertNull(topAfterRules(match, sort));
    assertNull(topAfterRules(match, new Range(0, 5), sort));
    assertNull(topAfterRules(match, sort, new Dedup(a.read()), new Range(0, 5)));
  }

  private static TopRows topAfterRules(Stage... stages) {
    return ((Match)
            Optimizer.STANDARD
                .optimize(Plan.of(stages), Usage.ALL, Tracking.BINDINGS)
                .stages()
                .get(0))
        .top();
  }
}
