package org.wirefield.cli.internal;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.conditions.ArchPredicates.are;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.Box;
import org.wirefield.geometry.internal.OrientedPoint;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Inspection;
import org.wirefield.solver.Mode;
import org.wirefield.solver.Radiator;
import org.wirefield.solver.Solution;
import org.wirefield.solver.Solver;

/** Holds the layers of docs/architecture.md. */
class LayersTest {
    private static final String GEOMETRY = "org.wirefield.geometry..";
    private static final String SOLVER = "org.wirefield.solver..";
    private static final String ANALYSIS = "org.wirefield.analysis..";
    private static final String FORMATS = "org.wirefield.formats..";
    private static final String REPORT = "org.wirefield.report..";
    private static final String VALIDATION = "org.wirefield.validation..";
    private static final String DESIGN = "org.wirefield.design..";
    private static final String WORKBENCH = "org.wirefield.workbench..";
    private static final String CLI = "org.wirefield.cli..";
    private static final List<String> MODULES =
            List.of(GEOMETRY, SOLVER, ANALYSIS, FORMATS, REPORT, VALIDATION, DESIGN, WORKBENCH, CLI);
    private static final String SOLVER_INTERNALS = "org.wirefield.solver.internal..";

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.wirefield");

    @Test
    void aModuleUsesOnlyThoseAboveIt() {
        for (int i = 0; i + 1 < MODULES.size(); i++) {
            forbid(MODULES.get(i), MODULES.subList(i + 1, MODULES.size()).toArray(String[]::new));
        }
        forbid(DESIGN, VALIDATION);
        classes().should().resideInAnyPackage(MODULES.toArray(String[]::new)).check(PRODUCT);
    }

    @Test
    void modulesFormNoCycle() {
        slices().matching("org.wirefield.(*)..").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void packagesOutsideTheSolverFormNoCycle() {
        for (String module : List.of(ANALYSIS, FORMATS, VALIDATION, DESIGN, WORKBENCH)) {
            slices().matching(module.replace("..", ".internal.(*).."))
                    .should()
                    .beFreeOfCycles()
                    .check(PRODUCT);
        }
    }

    @Test
    void geometryKnowsNoLinearAlgebra() {
        forbid(GEOMETRY, "org.ejml..", "org.ojalgo..", "org.bytedeco..");
    }

    @Test
    void nothingUpToAnalysisKnowsAFileFormat() {
        for (String module : List.of(GEOMETRY, SOLVER, ANALYSIS)) {
            forbid(module, "com.fasterxml..", "org.snakeyaml..");
        }
        forbid(ANALYSIS, "java.nio.file..");
    }

    @Test
    void formatsAndReportNeverSolve() {
        noClasses()
                .that()
                .resideInAnyPackage(FORMATS, REPORT)
                .should()
                .dependOnClassesThat(are(belongToAnyOf(Solver.class)))
                .check(PRODUCT);
        forbid(FORMATS, "org.ejml..", "org.ojalgo..", "org.bytedeco..");
    }

    @Test
    void nothingPastAnalysisKnowsTheEngine() {
        noClasses()
                .that()
                .resideInAnyPackage(FORMATS, REPORT, VALIDATION, DESIGN, WORKBENCH, CLI)
                .should()
                .dependOnClassesThat(resideInAPackage(SOLVER_INTERNALS)
                        .and(DescribedPredicate.not(resideInAPackage(inSolver("model")))))
                .check(PRODUCT);
    }

    @Test
    void aStageOfTheSolverUsesOnlyThoseAboveIt() {
        String[] stages = Stream.of(
                        "numerics",
                        "context",
                        "model",
                        "green",
                        "linear",
                        "basis",
                        "fill",
                        "circuit",
                        "field",
                        "estimate",
                        "engine")
                .map(LayersTest::inSolver)
                .toArray(String[]::new);
        for (int i = 0; i + 1 < stages.length; i++) {
            forbid(stages[i], Arrays.copyOfRange(stages, i + 1, stages.length));
        }
        classes()
                .that()
                .resideInAPackage(SOLVER_INTERNALS)
                .should()
                .resideInAnyPackage(stages)
                .check(PRODUCT);
    }

    @Test
    void linearSolversAndGreensFunctionsKnowNoWires() {
        forbid(inSolver("linear"), inSolver("green"));
        noClasses()
                .that()
                .resideInAnyPackage(inSolver("linear"), inSolver("green"))
                .should()
                .dependOnClassesThat(resideInAPackage(GEOMETRY)
                        .and(DescribedPredicate.not(belongToAnyOf(
                                Vec3.class, Box.class, Box[].class, OrientedPoint.class, ModelException.class)))
                        .or(belongToAnyOf(Antenna.class)))
                .check(PRODUCT);
    }

    @Test
    void theEngineDoesNotKnowItsFacade() {
        noClasses()
                .that()
                .resideInAPackage(SOLVER_INTERNALS)
                .should()
                .dependOnClassesThat(
                        belongToAnyOf(Solver.class, Solution.class, Radiator.class, Mode.class, Inspection.class))
                .check(PRODUCT);
    }

    private static String inSolver(String stage) {
        return "org.wirefield.solver.internal." + stage + "..";
    }

    @Test
    void onlyFormatsKnowsAReader() {
        noClasses()
                .that()
                .resideOutsideOfPackage(FORMATS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.wirefield.formats.internal.casefile..",
                        "org.wirefield.formats.internal.nec..",
                        "org.wirefield.formats.internal.mmana..",
                        "org.wirefield.formats.internal.eznec..",
                        "org.wirefield.formats.internal.yaml..")
                .check(PRODUCT);
    }

    private static void forbid(String user, String... used) {
        noClasses()
                .that()
                .resideInAPackage(user)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(used)
                .check(PRODUCT);
    }
}
