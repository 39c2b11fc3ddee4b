package io.tendrilgraph.suite;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.Assert.assertThrows;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.Test;

/** What each part of Tendril must not know of. */
public class LayeringTest {
  private static final String STORE = "io.tendrilgraph.store..";
  private static final String STRUCTURE = "io.tendrilgraph.structure..";
  private static final String PROCESS = "io.tendrilgraph.process..";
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
