package dev.abapformats.adt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abapformats.adt.TestSystem.Answer;
import dev.abapformats.adt.TestSystem.Call;
import dev.abapformats.api.diagnostics.FormatException;
import dev.abapformats.api.model.Bytes;
import dev.abapformats.api.operations.Push;
import dev.abapformats.api.operations.PushTarget;
import dev.abapformats.api.operations.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Lets each request of a small push fail in turn, and the ways of failing take turns too. {@code -Dsweep.ways=4} lets each
 * fail in every way, and {@code -Dsweep.large=true} adds a package, a class, a function group and a structure.
 */
class PushFailureTest extends PushFixture {
    private static final int WAYS = Integer.getInteger("sweep.ways", 1);
    private static final String OBJECTS = "zlib_overdue.prog|zlib.msag"
            + (Boolean.getBoolean("sweep.large") ? "|zcl_|zlib_fees|data/package|data/zlib_period" : "");

    private enum Fault {
        REFUSED,
        FAILED,
        ANSWER_LOST,
        CANCELLED
    }

    @Test
    void noLockStaysTheReportIsTrueAndASecondPushCompletes() throws IOException {
        Map<String, Bytes> all = Map.copyOf(files);
        keepOnly("zlib_overdue.prog|zif_");
        deploy();
        Workbench before = new Workbench();
        before.copy(system.workbench);
        files.putAll(all);
        keepOnly(OBJECTS);
        edit(REPORT_FILE, "TEXT-001", "'Hello'");
        PushTarget target = PushTarget.of(address("ZLIB").withOption("requests", "1"))
                .withTransport(StandIn.REQUEST)
                .delete()
                .force();
        system.calls.clear();
        assertThat(outcomes(push(target)))
                .contains(
                        "INTF ZIF_LIB_DESK DELETE DELETED",
                        "MSAG ZLIB CREATE ACTIVE",
                        "PROG ZLIB_OVERDUE CHANGE ACTIVE");
        int requests = system.calls.size();
        System.out.println("The sweep has " + requests + " requests.");
        for (int run = 0; run < requests * WAYS; run++) {
            system.workbench.copy(before);
            system.changes.clear();
            String where = failAt(run / WAYS, Fault.values()[run % Fault.values().length], target);
            if (!system.changes.isEmpty()) {
                Push second = push(target);
                assertThat(errors(second)).as(where).isEmpty();
                assertThat(second.isComplete()).as(where).isTrue();
                assertThat(system.workbench.items.values()).as(where).allMatch(item -> item.inactive.isEmpty());
            }
        }
    }

    @Test
    void aClassWhoseIncludesWerePartlySavedIsFinished() throws IOException {
        keepOnly("zcl_|zif_");
        deploy();
        Source base = source();
        edit(DESK_FILE, "state = 'O'", "state = 'B'");
        edit("src/zcl_lib_desk.clas.testclasses.abap", "ENDCLASS.", "ENDCLASS. \" Mine");

        failOnceAndFinish(DESK + "/includes/testclasses", target().withBase(base));
    }

    @Test
    void aGroupWhoseNewIncludeWasOnlyCreatedIsFinished() throws IOException {
        keepOnly("zlib_fees");
        deploy();
        String include = "src/zlib_fees.fugr.lzlib_feesf01";
        files.put(include + ".abap", Bytes.utf8("FORM round.\nENDFORM.\n"));
        files.put(include + ".xml", files.get("src/zlib_fees.fugr.lzlib_feestop.xml"));
        edit(include + ".xml", "FEESTOP", "FEESF01");
        String listed = "<SOBJ_NAME>LZLIB_FEESTOP</SOBJ_NAME>";
        edit("src/zlib_fees.fugr.xml", listed, listed.replace("TOP", "F01") + listed);
        edit(
                "src/zlib_fees.fugr.saplzlib_fees.abap",
                "INCLUDE lzlib_feesuxx",
                "INCLUDE lzlib_feesf01.\nINCLUDE lzlib_feesuxx");

        failOnceAndFinish(GROUP + "/includes/lzlib_feesf01" + Workbench.SOURCE, target());
    }

    @Test
    void aMessageClassThatWasOnlyCreatedIsFinishedWithABaseAndABackup(@TempDir Path folder) throws IOException {
        keepOnly("zlib_overdue.prog");
        deploy();
        Source base = source();
        loadLibrary();
        keepOnly("zlib_overdue.prog|zlib.msag");
        edit(REPORT_FILE, "TEXT-001", "'Hello'");

        failOnceAndFinish("messageclass/zlib", target().withBase(base).withBackup(folder));
    }

    @Test
    void aSystemMayWantTheExactMediaTypeAndServeNoSettingsOfAShell() throws IOException {
        keepOnly("data/(package|zlib_book.tabl|zlib_isbn.dtel)");
        system.mischief = call -> {
            if (call.method().equals("PUT") && call.header("Content-Type").equals("application/*")) {
                return Optional.of(Answer.error(415, "Name the version."));
            }
            return Optional.of(Answer.error(404, "Not yet."))
                    .filter(_ -> call.path().startsWith("ddic/db/settings")
                            && !system.changes.contains("PUT ddic/tables/zlib_book" + Workbench.SOURCE));
        };

        deploy();

        assertThat(differences(source())).isEmpty();
    }

    private void failOnceAndFinish(String path, PushTarget target) throws IOException {
        system.mischief = call -> Optional.of(Answer.error(500, "Injected."))
                .filter(_ -> call.method().equals("PUT") && call.path().equals(path));
        assertThat(errors(push(target))).singleElement().asString().contains("Injected.");
        system.mischief = _ -> Optional.empty();

        assertThat(errors(push(target))).isEmpty();
        assertThat(differences(source())).isEmpty();
    }

    /** Pushes with one fault, checks what is left, and says where the fault was. */
    private String failAt(int at, Fault fault, PushTarget target) throws IOException {
        Map<String, String> before = contents();
        AtomicInteger count = new AtomicInteger();
        Map<Call, Boolean> hit = Collections.synchronizedMap(new IdentityHashMap<>());
        Thread pushing = Thread.currentThread();
        system.calls.clear();
        system.mischief = call -> {
            if (count.getAndIncrement() != at) {
                return Optional.empty();
            }
            hit.put(call, true);
            if (fault == Fault.CANCELLED) {
                pushing.interrupt();
            }
            return Optional.of(Answer.error(fault == Fault.REFUSED ? 403 : 500, "Injected."))
                    .filter(_ -> fault.compareTo(Fault.FAILED) <= 0);
        };
        system.afterwards =
                call -> Optional.of(Answer.HANG_UP).filter(_ -> fault == Fault.ANSWER_LOST && hit.containsKey(call));
        Optional<Push> report;
        try {
            report = Optional.of(push(target));
        } catch (FormatException | CancellationException whilePlanning) {
            report = Optional.empty();
        } finally {
            Thread.interrupted();
            system.mischief = _ -> Optional.empty();
        }
        String where = fault + " at "
                + hit.keySet().stream()
                        .map(call -> call.method() + " " + call.uri())
                        .toList();
        synchronized (system) {
            assertThat(system.locks).as(where).isEmpty();
            List<String> writes = system.calls.stream()
                    .filter(call -> call.method().equals("PUT")
                            || call.path().equals("deletion/delete")
                            || call.body().contains("adtcore:responsible"))
                    .map(call -> call.method() + call.path() + call.body())
                    .toList();
            assertThat(writes).as(where).doesNotHaveDuplicates();
            Map<String, String> after = contents();
            report.ifPresentOrElse(
                    push -> push.objects().forEach(item -> check(item, push, before, after, where)),
                    () -> assertThat(after).as(where).isEqualTo(before));
        }
        return where;
    }

    private void check(Push.Item item, Push push, Map<String, String> before, Map<String, String> after, String where) {
        String key = item.key().toString();
        boolean isInactive = system.workbench.items.values().stream()
                .anyMatch(any -> keyOf(any).equals(key) && !any.inactive.isEmpty());
        boolean isTrue = switch (item.standing()) {
            case UNTOUCHED -> Objects.equals(before.get(key), after.get(key));
            case DELETED -> !after.containsKey(key);
            case INACTIVE -> isInactive;
            case ACTIVE, INCOMPLETE ->
                !isInactive && after.containsKey(key) && !after.get(key).equals(before.get(key));
            case UNKNOWN -> push.stage() == Push.Stage.CANCELLED;
        };
        assertThat(isTrue).as("%s: %s", where, item).isTrue();
        assertThat(item.isDone() || push.hasErrors())
                .as("%s: %s has a reason", where, item)
                .isTrue();
    }

    /** All documents of each object. */
    private Map<String, String> contents() {
        return system.workbench.items.values().stream()
                .collect(Collectors.groupingBy(
                        PushFailureTest::keyOf,
                        Collectors.mapping(item -> item.active + " " + item.inactive, Collectors.joining())));
    }

    private static String keyOf(Workbench.Item item) {
        return item.owner.sort.type().substring(0, 4) + " " + item.owner.name;
    }
}
