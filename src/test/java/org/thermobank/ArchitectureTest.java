package org.thermobank;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.thermobank.data.Measurement;
import org.thermobank.data.Point;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.thermobank");
    /** From the top. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("cli"),
            List.of(""),
            List.of("report"),
            List.of("job"),
            List.of("store", "format", "answer"),
            List.of("fit"),
            List.of("model", "modelling"),
            List.of("property"),
            List.of("data"),
            List.of("base"));

    @Test
    void eachPackageUsesOnlyTheLayersBelowIt() {
        List<String> above = new ArrayList<>();
        for (List<String> layer : LAYERS) {
            layer.forEach(name -> above.add(pattern(name)));
            for (String name : layer) {
                noClasses()
                        .that()
                        .resideInAPackage(pattern(name))
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(above.stream()
                                .filter(other -> !other.equals(pattern(name)))
                                .filter(other -> !name.startsWith("model") || !other.startsWith("org.thermobank.model"))
                                .toArray(String[]::new))
                        .check(CLASSES);
            }
        }
    }

    @Test
    void theCommandLineCallsOnlyTheEntryPoint() {
        noClasses()
                .that()
                .resideInAPackage(pattern("cli"))
                .should()
                .dependOnClassesThat(resideInAnyPackage(
                                pattern("report"),
                                pattern("job"),
                                pattern("store"),
                                pattern("format"),
                                pattern("answer"),
                                pattern("fit"),
                                pattern("modelling"))
                        .and(not(simpleName("SpreadsheetText"))))
                .check(CLASSES);
    }

    @Test
    void onlyTheStoreKnowsTheDatabaseAndOnlyTheCommandLineKnowsPicocli() {
        noClasses()
                .that()
                .resideOutsideOfPackage(pattern("store"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "org.jooq..", "org.h2..", "org.flywaydb..")
                .check(CLASSES);
        noClasses()
                .that()
                .resideOutsideOfPackage(pattern("cli"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(CLASSES);
    }

    @Test
    void jobsStoreAndRegressionKnowNoParticularModel() {
        noClasses()
                .that()
                .resideInAnyPackage(pattern("job"), pattern("store"), pattern("fit"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.thermobank.model.*..", "org.thermobank.modelling.*..")
                .check(CLASSES);
    }

    @Test
    void theRegressionSeesOnlyObservations() {
        noClasses()
                .that()
                .resideInAPackage(pattern("fit"))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Point.class, Measurement.class)
                .check(CLASSES);
    }

    @Test
    void modelsDoNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAnyPackage(pattern("model"), pattern("modelling"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.net..", "java.io..")
                .check(CLASSES);
    }

    @Test
    void publicSignaturesHoldOnlyPublicTypes() {
        List<String> leaks = CLASSES.stream()
                .filter(type -> isApi(type) && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getCodeUnits().stream())
                .filter(unit -> unit.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(unit -> unit.getAllInvolvedRawTypes().stream()
                        .anyMatch(type ->
                                !type.isPrimitive() && !type.getPackageName().startsWith("java.") && !isApi(type)))
                .map(unit -> unit.getFullName())
                .toList();
        assertThat(leaks).isEmpty();
    }

    @Test
    void theRoomsOfAPackageHaveNoCycle() {
        for (String name : List.of("job", "store", "format", "format.table", "report")) {
            slices().matching("org.thermobank." + name + ".(*)..")
                    .should()
                    .beFreeOfCycles()
                    .check(CLASSES);
        }
    }

    @Test
    void noInternalPackageIsCrowded() {
        assertThat(written()
                        .filter(type -> !isApi(type) && !type.getPackageName().endsWith(".cli"))
                        .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
                .allSatisfy((name, classes) -> assertThat(classes).as(name).isLessThanOrEqualTo(22));
    }

    @Test
    void noTwoClassesHaveOneName() {
        assertThat(written().map(JavaClass::getSimpleName)).doesNotHaveDuplicates();
    }

    /** Returns the top-level classes, without those that jOOQ generates. */
    private static Stream<JavaClass> written() {
        return CLASSES.stream()
                .filter(type -> type.isTopLevelClass()
                        && !type.getSimpleName().equals("package-info")
                        && !type.getPackageName().contains(".schema"));
    }

    private static boolean isApi(JavaClass type) {
        return type.getPackageName().matches("org\\.thermobank(\\.data|\\.model(\\..+)?)?");
    }

    private static String pattern(String name) {
        return name.isEmpty() ? "org.thermobank" : "org.thermobank." + name + "..";
    }
}
