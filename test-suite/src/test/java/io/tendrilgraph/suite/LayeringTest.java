package io.tendrilgraph.suite;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.Assert.assertThrows;

import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.junit.Test;

/** What each part of Tendril must not know of. */
public class LayeringTest {
  private static final String STORE = "io.tendrilgraph.store..";
  private static final String STRUCTURE = "io.tendrilgraph.structure..";
  private static final String ENGINE = "io.tendrilgraph.process";
  private static final String PROCESS = ENGINE + "..";
  private static final String STRATEGY = "io.tendrilgraph.strategy..";
  private static final String[] PROVIDER = {
    "io.tendrilgraph",
    "io.tendrilgraph.service..",
    "io.tendrilgraph.console..",
    "io.tendrilgraph.transfer.."
  };
  private static final String[] SERVER = {"io.tendrilgraph.server..", "io.tendrilgraph.cli.."};

  private static final String[] LANGUAGES = {
    "..language.json..",
    "..language.c8ql..",
    "..language.surrealql..",
    "..language.typeql..",
    "..language.helixql.."
  };
  private static final JavaClasses TENDRIL =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("io.tendrilgraph");

  @Test
  public void eachLayerUsesOnlyThoseBelowIt() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("store")
        .definedBy(STORE)
        .layer("structure")
        .definedBy(STRUCTURE)
        .layer("process")
        .definedBy(PROCESS)
        .layer("strategies")
        .definedBy(STRATEGY)
        .layer("provider")
        .definedBy(PROVIDER)
        .layer("server")
        .definedBy(SERVER)
        .whereLayer("store")
        .mayNotAccessAnyLayer()
        .whereLayer("structure")
        .mayOnlyAccessLayers("store")
        .whereLayer("process")
        .mayOnlyAccessLayers("store", "structure")
        .whereLayer("strategies")
        .mayOnlyAccessLayers("store", "structure", "process")
        .whereLayer("server")
        .mayNotBeAccessedByAnyLayer()
        .check(TENDRIL);
  }

  /** At each depth, a package counts together with those below it. */
  @Test
  public void noPackagesFormACycle() {
    int deepest = TENDRIL.stream().mapToInt(type -> partsOf(type).size()).max().orElseThrow();
    for (int depth = 3; depth <= deepest; depth++) {
      slices().assignedFrom(new PackagesCutAt(depth)).should().beFreeOfCycles().check(TENDRIL);
    }
  }

  @Test
  public void theEnginesPackagesKeepTheirOrder() {
    inOrder(
        ENGINE,
        "error",
        "value",
        "function",
        "plan",
        "optimizer exec",
        "step computer",
        "language");
  }

  @Test
  public void oneClassHandsALanguagesPlanToTinkerPop() {
    noClasses()
        .that()
        .resideInAPackage(ENGINE + ".language..")
        .and()
        .doNotHaveSimpleName("Plans")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(ENGINE + ".step..", ENGINE + ".computer..")
        .check(TENDRIL);
  }

  @Test
  public void theLanguagesAreLaidOutAlike() {
    for (String language : LANGUAGES) {
      String root = ENGINE + language.substring(1, language.length() - 2);
      inOrder(root, "grammar value", "syntax", "runtime", "translate");
      noClasses()
          .that()
          .resideInAPackage(language)
          .and()
          .resideOutsideOfPackage(root + ".runtime..")
          .should()
          .dependOnClassesThat()
          .resideInAPackage(ENGINE + ".exec..")
          .check(TENDRIL);
    }
  }

  @Test
  public void oneClassChangesElements() {
    noClasses()
        .that()
        .resideInAnyPackage(
            ENGINE + ".language..", ENGINE + ".exec..", ENGINE + ".function..", ENGINE + ".value..")
        .and()
        .doNotHaveFullyQualifiedName(ENGINE + ".exec.write.GraphWriter")
        // It fills another graph.
        .and()
        .doNotHaveFullyQualifiedName(ENGINE + ".exec.effect.SubgraphCollecting")
        .should()
        .accessTargetWhere(describe("it changes an element", LayeringTest::changesAnElement))
        .check(TENDRIL);
  }

  @Test
  public void eachLibraryStaysInItsPlace() {
    onlyIn("net.openhft..", "io.tendrilgraph.store.chronicle");
    onlyIn("org.apache.lucene..", "io.tendrilgraph.store.search");
    onlyIn("io.netty..", SERVER);
  }

  /** This module's class path holds all that the provider and the distribution bring. */
  @Test
  public void nothingBringsSpark() {
    assertThrows(
        ClassNotFoundException.class, () -> Class.forName("org.apache.spark.SparkContext"));
  }

  @Test
  public void theStoresPackagesHaveNoCycles() {
    slices()
        .matching("io.tendrilgraph.(**)")
        .should()
        .beFreeOfCycles()
        .check(TENDRIL.that(resideInAnyPackage(STORE, STRUCTURE)));
  }

  @Test
  public void theStoreKnowsNoTraversals() {
    noClasses()
        .that()
        .resideInAPackage(STORE)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.tinkerpop.gremlin.process..")
        .check(TENDRIL);
  }

  @Test
  public void theEngineKnowsNoFilesAndNoLayers() {
    noClasses()
        .that()
        .resideInAnyPackage(PROCESS, STRATEGY)
        .should()
        .dependOnClassesThat(
            resideInAPackage("java.nio.file..")
                .or(
                    resideInAPackage(STORE)
                        .and(
                            not(
                                resideInAnyPackage(
                                    "..store.read", "..store.catalog", "..store.search")))))
        .check(TENDRIL);
  }

  @Test
  public void theEngineKnowsNoLanguage() {
    noClasses()
        .that()
        .resideInAPackage(PROCESS)
        .and()
        .resideOutsideOfPackages(LANGUAGES)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(LANGUAGES)
        .check(TENDRIL);
  }

  @Test
  public void noLanguageKnowsAnother() {
    for (String language : LANGUAGES) {
      noClasses()
          .that()
          .resideInAnyPackage(LANGUAGES)
          .and()
          .resideOutsideOfPackage(language)
          .should()
          .dependOnClassesThat()
          .resideInAPackage(language)
          .allowEmptyShould(true)
          .check(TENDRIL);
    }
  }

  @Test
  public void planningReadsNoData() {
    noClasses()
        .that()
        .resideInAPackage(STRATEGY)
        .should()
        .dependOnClassesThat()
        .haveSimpleName("GraphReader")
        .check(TENDRIL);
  }

  @Test
  public void theServerKnowsNothingOfTheStoresInsides() {
    noClasses()
        .that()
        .resideInAnyPackage(SERVER)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.tendrilgraph.store.*..")
        .check(TENDRIL);
  }

  private static boolean changesAnElement(JavaAccess<?> access) {
    JavaClass owner = access.getTargetOwner();
    return (owner.isAssignableTo(Graph.class)
            || owner.isAssignableTo(Element.class)
            || owner.isAssignableTo(Property.class))
        && access.getTarget() instanceof CodeUnitAccessTarget method
        && switch (method.getName()) {
          case "addVertex", "addEdge", "remove" -> true;
          case "property" -> method.getRawParameterTypes().size() > 1;
          default -> false;
        };
  }

  /**
   * Checks that a package has no other subpackages than these, and that each uses only those of
   * earlier levels. A level is one name, or several with spaces between them.
   */
  private static void inOrder(String parent, String... levels) {
    List<String> allowed = new ArrayList<>();
    for (String level : levels) {
      List<String> peers =
          Stream.of(level.split(" ")).map(name -> parent + "." + name + "..").toList();
      for (String peer : peers) {
        noClasses()
            .that()
            .resideInAPackage(peer)
            .should()
            .dependOnClassesThat(
                resideInAPackage(parent + "..")
                    .and(not(resideInAPackage(peer)))
                    .and(not(resideInAnyPackage(allowed.toArray(String[]::new)))))
            .allowEmptyShould(true)
            .check(TENDRIL);
      }
      allowed.addAll(peers);
    }
    allowed.add(parent);
    classes()
        .that()
        .resideInAPackage(parent + "..")
        .should()
        .resideInAnyPackage(allowed.toArray(String[]::new))
        .check(TENDRIL);
  }

  private static List<String> partsOf(JavaClass type) {
    return List.of(type.getPackageName().split("\\."));
  }

  private record PackagesCutAt(int depth) implements SliceAssignment {
    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
      List<String> parts = partsOf(type);
      return TENDRIL.contain(type.getName())
          ? SliceIdentifier.of(String.join(".", parts.subList(0, Math.min(depth, parts.size()))))
          : SliceIdentifier.ignore();
    }

    @Override
    public String getDescription() {
      return "the first " + depth + " parts of a package's name";
    }
  }

  private static void onlyIn(String library, String... packages) {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(TENDRIL);
  }
}
