package org.lumikey;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** The directions in which code may depend. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("org.lumikey");

    private static final String[] LOGIC = {
        "org.lumikey.decode..",
        "org.lumikey.spell..",
        "org.lumikey.language..",
        "org.lumikey.tree..",
        "org.lumikey.layout..",
        "org.lumikey.choose..",
        "org.lumikey.calibrate.."
    };

    @Test
    void onlyTheControllerKnowsTheOtherModules() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("timing")
                .definedBy("org.lumikey.timing..")
                .layer("gpio")
                .definedBy("org.lumikey.gpio..")
                .layer("eeg")
                .definedBy("org.lumikey.eeg..")
                .layer("controller")
                .definedBy(resideInAPackage("org.lumikey..")
                        .and(resideOutsideOfPackages(
                                "org.lumikey.timing..", "org.lumikey.gpio..", "org.lumikey.eeg..")))
                .whereLayer("timing")
                .mayNotAccessAnyLayer()
                .whereLayer("eeg")
                .mayNotAccessAnyLayer()
                .whereLayer("gpio")
                .mayOnlyAccessLayers("timing")
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.lumikey.(*)..").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void logicKnowsNothingOfFilesOrDevices() {
        noClasses()
                .that()
                .resideInAnyPackage(LOGIC)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "java.nio.file..",
                        "java.net..",
                        "org.lumikey.gpio..",
                        "org.lumikey.eeg.file..",
                        "org.lumikey.eeg.serial..",
                        "org.lumikey.eeg.lsl..",
                        "org.lumikey.sim..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("java\\.io\\..*File.*|.*NanoClock")
                .check(PRODUCT);
    }

    @Test
    void decisionsUseNoThreadsRealClocksOrChance() {
        noClasses()
                .that()
                .resideInAnyPackage(LOGIC)
                .or()
                .resideInAnyPackage("org.lumikey.box..", "org.lumikey.sim..")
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
