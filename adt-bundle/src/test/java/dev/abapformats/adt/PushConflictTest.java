package dev.abapformats.adt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abapformats.api.operations.Push;
import dev.abapformats.api.operations.PushTarget;
import dev.abapformats.api.operations.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A push overwrites nobody's work unseen. */
class PushConflictTest extends PushFixture {
    private static final String MAIN = DESK + Workbench.SOURCE;
    private static final String MODULE_FILE = "src/zlib_fees.fugr.z_lib_fee.abap";
    private static final String REFUSED = "CLAS ZCL_LIB_DESK REFUSE UNTOUCHED";
    private static final String PUSHED = "CLAS ZCL_LIB_DESK CHANGE ACTIVE";

    private Source base;

    @BeforeEach
    void deployAndEdit() throws IOException {
        keepOnly("zcl_|zif_|zlib_overdue.prog");
        deploy();
        base = source();
        edit(DESK_FILE, "state = 'O'", "state = 'B'");
    }

    @Test
    void aLockCostsItsObjectAndNamesTheUser() throws IOException {
        edit(REPORT_FILE, "TEXT-001", "'Hello'");
        system.lockAsColleague(DESK);

        Push push = push();

        assertThat(outcomes(push))
                .containsExactly("CLAS ZCL_LIB_DESK CHANGE UNTOUCHED", "PROG ZLIB_OVERDUE CHANGE ACTIVE");
        assertThat(errors(push)).singleElement().asString().contains("locked", "BOB");
    }

    @Test
    void aChangeAfterThePlanIsAConflict() throws IOException {
        Push push = OPERATIONS.push(source(), target(), _ -> {
            system.save(StandIn.COLLEAGUE, MAIN, "lines( loans )", "0").activate();
            return true;
        });

        assertThat(errors(push)).singleElement().asString().contains("conflict");
        assertThat(system.changes).isEmpty();
        assertThat(system.locks).isEmpty();
    }

    @Test
    void aColleaguesInactiveVersionIsAConflictWhateverIsPassed() throws IOException {
        system.save(StandIn.COLLEAGUE, MAIN, "lines( loans )", "0");

        Push push = push(target().replaceInactive().withBase(base));

        assertThat(outcomes(push)).containsExactly(REFUSED);
        assertThat(errors(push)).singleElement().asString().contains("BOB");
    }

    @Test
    void aColleaguesModuleIsNotReplacedAlongWithOnesOwnInclude() throws IOException {
        deployGroup();
        system.save(
                TestSystem.USER,
                GROUP + "/includes/lzlib_feestop" + Workbench.SOURCE,
                "FUNCTION-POOL",
                "* Mine\r\nFUNCTION-POOL");
        system.save(StandIn.COLLEAGUE, GROUP + "/fmodules/z_lib_fee" + Workbench.SOURCE, "* 2", "* 9");
        edit(MODULE_FILE, "* 2", "* 3");

        assertThat(errors(push(target().replaceInactive())))
                .singleElement()
                .asString()
                .contains("BOB");
        assertThat(system.changes).isEmpty();
    }

    @Test
    void aMainProgramThatChangesWhileAModuleIsSavedIsAConflict() throws IOException {
        deployGroup();
        edit(MODULE_FILE, "* 2", "* 3");
        edit("src/zlib_fees.fugr.saplzlib_fees.abap", "INCLUDE lzlib_feestop", "* Mine\nINCLUDE lzlib_feestop");
        system.afterwards = call -> {
            if (call.method().equals("PUT")) {
                system.save(StandIn.COLLEAGUE, GROUP + Workbench.SOURCE, "INCLUDE", "* Bob's\r\nINCLUDE");
            }
            return Optional.empty();
        };

        assertThat(errors(push())).singleElement().asString().contains("conflict");
        assertThat(system.item(GROUP).latest(Workbench.SOURCE))
                .contains("Bob's")
                .doesNotContain("Mine");
    }

    private void deployGroup() throws IOException {
        loadLibrary();
        keepOnly("zlib_fees");
        deploy();
    }

    @Test
    void onesOwnInactiveVersionGoesOnlyOnRequest() throws IOException {
        system.save(TestSystem.USER, MAIN, "lines( loans )", "0");

        assertThat(outcomes(push())).containsExactly(REFUSED);
        assertThat(outcomes(push(target().replaceInactive()))).containsExactly(PUSHED);
    }

    @Test
    void whatTheLastPushLeftInactiveIsNoChangeOfTheSystem() throws IOException {
        edit(DESK_FILE, "lines( loans )", Activator.FAULT);
        assertThat(outcomes(push())).containsExactly("CLAS ZCL_LIB_DESK CHANGE INACTIVE");
        Source failed = source();
        edit(DESK_FILE, Activator.FAULT, "0");

        assertThat(outcomes(push(target().withBase(failed)))).containsExactly(PUSHED);
        assertThat(active(DESK)).contains("state = 'B'", "<{ 0 }>");
    }

    @Test
    void withABaseAChangeInTheSystemIsMerged() throws IOException {
        system.save(StandIn.COLLEAGUE, MAIN, "lines( loans )", "0").activate();
        system.save(StandIn.COLLEAGUE, REPORT, "Overdue loans", "Late loans").activate();

        assertThat(outcomes(push(target().withBase(base)))).containsExactly(PUSHED);
        assertThat(active(DESK)).contains("state = 'B'", "<{ 0 }>");
        assertThat(system.item(REPORT).active.get("")).contains("Late loans");
        assertThat(push(target().withBase(base)).hasChanges()).isFalse();
    }

    @Test
    void withABaseTwoChangesOfOneLineAreAConflict() throws IOException {
        system.save(StandIn.COLLEAGUE, MAIN, "state = 'O'", "state = '1'").activate();
        system.save(StandIn.COLLEAGUE, REPORT + Workbench.SOURCE, "TEXT-001", "1")
                .activate();
        files.keySet().removeIf(path -> path.contains("zlib_overdue"));

        Push push = push(target().withBase(base).delete());

        assertThat(outcomes(push)).containsExactly(REFUSED, "PROG ZLIB_OVERDUE REFUSE UNTOUCHED");
        assertThat(errors(push).getFirst()).contains("ZIF_LIB_DESK~LEND");
    }

    @Test
    void anObjectInAnotherPackageOrRequestIsOnlyReported() throws IOException {
        edit(REPORT_FILE, "TEXT-001", "'Hello'");
        system.item(REPORT).request = StandIn.OTHER_REQUEST;
        system.addPackage("ZOTHER");
        system.item(DESK).packageName = "ZOTHER";
        system.save(StandIn.COLLEAGUE, DESK, "name=\"ZLIB\"", "name=\"ZOTHER\"").activate();

        List<String> errors = errors(push(target().delete()));

        assertThat(errors).hasSize(2);
        assertThat(errors.getFirst()).contains("ZOTHER");
        assertThat(errors.getLast()).contains(StandIn.OTHER_REQUEST);
        assertThat(system.changes).isEmpty();
    }

    @Test
    void aSlipInThePackageLeavesNothingBehind() throws IOException {
        Push push = push(PushTarget.of(address("ZLIBB")).withTransport(StandIn.REQUEST));

        assertThat(outcomes(push)).hasSize(4).allMatch(outcome -> outcome.endsWith("REFUSE UNTOUCHED"));
        assertThat(system.changes).isEmpty();
    }

    @Test
    void aBackupCanBePushedBackAndIsNeverOverwritten(@TempDir Path folder) throws IOException {
        files.keySet().removeIf(path -> path.contains("zlib_overdue"));
        PushTarget saving = target().delete().withBackup(folder);
        system.lockAsColleague(DESK);
        assertThat(push(saving).isComplete()).isFalse();
        system.locks.clear();
        assertThat(outcomes(push(saving))).containsExactly(PUSHED);
        edit(DESK_FILE, "state = 'B'", "state = '1'");
        assertThatThrownBy(() -> push(saving)).hasMessageContaining("is not empty");

        assertThat(OPERATIONS.push(Source.of(folder), target(), _ -> true).isComplete())
                .isTrue();

        assertThat(differences(base)).isEmpty();
    }
}
