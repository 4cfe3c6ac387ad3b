package org.lumikey;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import org.junit.jupiter.api.Test;

/** The rules on dependencies that Maven's modules cannot hold. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("org.lumikey");

    private static final DescribedPredicate<JavaClass> IN_CORE = DescribedPredicate.describe(
            "are in core",
            type -> type.getSource()
                    .filter(source -> source.getUri().toString().contains("/controller/core/target/"))
                    .isPresent());

    /** Core has the values and interfaces of {@code store} and {@code speech}, and devices has the rest. */
    private static final SliceAssignment PACKAGES = new SliceAssignment() {
        @Override
        public SliceIdentifier getIdentifierOf(JavaClass type) {
            String[] name = type.getPackageName().split("\\.");
            boolean ours = type.getPackageName().startsWith("org.lumikey.");
            return ours ? SliceIdentifier.of(name[2], IN_CORE.test(type) ? "core" : "") : SliceIdentifier.ignore();
        }

        @Override
        public String getDescription() {
            return "packages";
        }
    };

    @Test
    void packagesHaveNoCycles() {
        slices().assignedFrom(PACKAGES).should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void coreKnowsNothingOfFilesOrDevices() {
        noClasses()
                .that(IN_CORE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "java.nio.file..",
                        "java.net..",
                        "org.lumikey.eeg.file..",
                        "org.lumikey.eeg.serial..",
                        "org.lumikey.eeg.lsl..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java\\.io\\..*File.*|.*SystemNanoClock")
                .check(PRODUCT);
    }

    @Test
    void onlyTheLoopIsGivenAClock() {
        noClasses()
                .that(IN_CORE)
                .and()
                .resideOutsideOfPackage("org.lumikey.box")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*NanoClock")
                .check(PRODUCT);
    }

    @Test
    void decisionsUseNoThreadsRealClocksOrChance() {
        noClasses()
                .that(IN_CORE)
                .or()
                .resideInAPackage("org.lumikey.sim..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.util.concurrent..", "java.time..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Thread.class)
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .callMethod(Math.class, "random")
                .check(PRODUCT);
    }

    @Test
    void theSimulatedBrainsShareNothingWithTheDecoders() {
        noClasses()
                .that()
                .resideInAPackage("org.lumikey.sim..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.lumikey.decode..", "org.lumikey.language..")
                .check(PRODUCT);
    }

    @Test
    void eachDeviceLibraryStaysInItsModule() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.lumikey.gpio..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.pi4j..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideOutsideOfPackage("org.lumikey.eeg..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.fazecast..")
                .check(PRODUCT);
    }
}
