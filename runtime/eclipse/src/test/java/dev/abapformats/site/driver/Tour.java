package dev.abapformats.site.driver;

import dev.abapformats.api.format.FormatHandler;
import dev.abapformats.api.format.FormatPlugin;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.equinox.security.storage.SecurePreferencesFactory;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.ide.IDE;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceRegistration;

/** Goes through the user interface as a user would, and notes what it shows. Each step builds on those before. */
record Tour(Robot robot, Ide ide, Map<String, String> settings, Properties seen) {
    private static final String CONVERT = "Convert ABAP Repository";
    private static final String CLASS = "src/zcl_lib_desk.clas.abap";
    private static final String MISSING = "missing-object";

    void run() throws Exception {
        IProject library = Ide.open("library", settings.get("library"));
        convert(library);
        nameTheRootPackage(library);
        cancelThePreview(library);
        validateOnSave(library);
        missingObjects(library);
        uses(library);
        quickFix(library);
        compare(library);
        merge(library);
        update(library);
        formatsComeAndGo(library);
        readASystem(library);
        preferences();
    }

    private void convert(IProject library) throws Exception {
        Shell wizard = toPreview(library, "aff", "");
        seen.put("preview", robot.read(wizard, "objects convert"));
        seen.put(
                "project before Finish",
                String.valueOf(Ide.project("library-aff").exists()));
        robot.picture("preview", wizard);
        robot.close(wizard, "Finish");
        ide.awaitBuild();

        wizard = toPreview(library, "gcts", "base");
        robot.close(wizard, "Finish");
        ide.awaitBuild();
    }

    private void nameTheRootPackage(IProject library) throws Exception {
        ide.menu(library, "Convert...");
        Shell wizard = robot.dialog(CONVERT);
        robot.type(wizard, "Root package:", "my books");
        seen.put("no package name", robot.read(wizard) + "\nNext: " + robot.isEnabled(wizard, "Next >"));
        robot.type(wizard, "Root package:", "ZBOOKS");
        robot.picture("source", wizard);
        robot.press(wizard, "Next");
        robot.choose(wizard, "Format:", "aff");
        robot.type(wizard, "Project or folder:", "books");
        robot.press(wizard, "Next");
        robot.close(wizard, "Finish");
        ide.awaitBuild();
    }

    /** Each way out of a preview must end its job, and the threads that work for it. */
    private void cancelThePreview(IProject library) throws Exception {
        EndlessFormat endless = new EndlessFormat();
        ServiceRegistration<FormatPlugin> registration = offer(endless);
        Shell wizard = toPreview(library, endless.id(), "");
        for (String way : List.of("Stop", "Progress view", "< Back", "Cancel")) {
            robot.await("the conversion to start", () -> endless.atWork() > 0);
            robot.read(wizard, "Converting");
            String before = previews().size() + " job, Finish: " + robot.isEnabled(wizard, "Finish");
            if (way.equals("Stop")) {
                robot.picture("running", wizard);
            }
            if (way.equals("Progress view")) {
                previews().forEach(Job::cancel);
            } else {
                robot.press(wizard, way);
            }
            robot.await("the work to stop after " + way, () -> previews().isEmpty() && endless.atWork() == 0);
            seen.put("before " + way, before);
            if (way.equals("Stop") || way.equals("Progress view")) {
                seen.put(
                        "after " + way,
                        robot.read(wizard, "Cancelled") + "\nFinish: " + robot.isEnabled(wizard, "Finish"));
                robot.press(wizard, "< Back");
            }
            if (!way.equals("Cancel")) {
                robot.press(wizard, "Next");
            }
        }
        registration.unregister();
    }

    private static List<Job> previews() {
        return Stream.of(Job.getJobManager().find(null))
                .filter(job -> job.getName().startsWith("Preview"))
                .toList();
    }

    private static ServiceRegistration<FormatPlugin> offer(FormatPlugin format) throws BundleException {
        Bundle driver = Platform.getBundle("driver");
        driver.start(Bundle.START_TRANSIENT);
        return driver.getBundleContext().registerService(FormatPlugin.class, format, null);
    }

    private void missingObjects(IProject library) throws Exception {
        IFile program = library.getFile("src/zlib_overdue.prog.abap");
        IFile desk = library.getFile(CLASS);
        String use = "DATA fee TYPE REF TO zcl_lib_fee.\n";
        ide.edit(program, text -> text + use);
        ide.marker(program, MISSING);
        ide.edit(desk, text -> text.replace("PRIVATE SECTION.\n", "PRIVATE SECTION.\n    " + use));
        ide.marker(desk, MISSING);
        // A whole validation leaves only the marker at the first use.
        ide.menu(library, "Validate");
        ide.awaitNoMarker(program, MISSING);
        ide.awaitBuild();
        IMarker marker = ide.marker(desk, MISSING);
        robot.act(() -> IDE.gotoMarker(ide.page().getActiveEditor(), marker));
        seen.put("line of the missing object", ide.selection());
        seen.put("missing", robot.read(ide.problems("Infos (1"), "ZCL_LIB_FEE"));
        robot.picture("missing", ide.window());

        ide.editorMenu("Uses");
        seen.put("uses", robot.read(ide.tree("In the repository")));
        robot.picture("uses", ide.window());

        ide.edit(desk, text -> text.replace("    " + use, ""));
        ide.awaitNoMarker(desk, MISSING);
        seen.put("still missing", ide.marker(library, MISSING).getResource().getName());
        ide.edit(program, text -> text.replace(use, ""));
        ide.awaitNoMarker(library, MISSING);
    }

    private void uses(IProject library) throws Exception {
        ide.menu(library.getFile("src/data/zlib_isbn.dtel.xml"), "Used By");
        Tree users = ide.tree("Used by");
        seen.put("used by", robot.read(users));
        robot.doubleClick(robot.ask(() -> users.getItem(0).getItem(0)));
        seen.put("opened use", ide.selection());
        robot.picture("used-by", ide.window());

        IFile notes = library.getFile("notes.txt");
        notes.create(InputStream.nullInputStream(), true, null);
        ide.menu(notes, "Uses");
        Shell refusal = robot.dialog("Find what");
        seen.put("no object", robot.read(refusal));
        robot.close(refusal, "OK");
        notes.delete(true, null);

        IProject outer = Ide.project("outer");
        outer.create(null);
        outer.open(null);
        outer.getFolder("abap").create(true, true, null);
        // The project as a whole is taken for the abapGit repository, which does not have the files of the other.
        Ide.project("books").getFolder("src").copy(outer.getFullPath().append("aff"), true, null);
        for (String member : List.of(".abapgit.xml", "src")) {
            library.findMember(member)
                    .copy(outer.getFolder("abap").getFullPath().append(member), true, null);
        }
        ide.menu(outer.getFile("aff/zbooks/zcl_lib_desk.clas.abap"), "Uses");
        Tree used = ide.tree("In the repository");
        robot.doubleClick(robot.ask(() -> Stream.of(used.getItems())
                .flatMap(group -> Stream.of(group.getItems()))
                .filter(row -> row.getText().equals("INTF ZIF_LIB_DESK"))
                .findFirst()
                .orElseThrow()));
        seen.put("use in a folder", ide.selection());
        robot.act(() -> {
            ide.page().closeAllEditors(false);
            ide.page().hideView(ide.page().findViewReference("dev.abapformats.ui.usage"));
        });
        outer.delete(true, true, null);
    }

    private void validateOnSave(IProject library) throws Exception {
        ide.menu(library, "Validate on Save");
        ide.awaitBuild();
        IFile table = library.getFile("src/data/zlib_book.tabl.xml");
        IFile program = library.getFile("src/zlib_overdue.prog.xml");
        ide.edit(program, text -> text.replace("</PROGDIR>", "</PROG>"));
        ide.marker(program, "malformed");
        ide.edit(table, text -> text.replace("</TABCLASS>", "</TABCLAS>"));
        IMarker marker = ide.marker(table, "malformed");
        seen.put("marker", marker.getAttribute(IMarker.LINE_NUMBER) + " " + marker.getAttribute(IMarker.MESSAGE));
        seen.put("fixes for it", String.valueOf(IDE.getMarkerHelpRegistry().getResolutions(marker).length));
        robot.act(() -> IDE.gotoMarker(ide.page().getActiveEditor(), marker));
        ide.problems("Errors (2");
        robot.picture("problems", ide.window());

        ide.edit(table, text -> text.replace("</TABCLAS>", "</TABCLASS>"));
        ide.awaitNoMarker(table, "malformed");
        seen.put(
                "marker of another object",
                ide.marker(library, "malformed").getResource().getName());
        ide.edit(program, text -> text.replace("</PROG>", "</PROGDIR>"));
        ide.awaitNoMarker(library, "malformed");
    }

    private void quickFix(IProject library) throws Exception {
        IFile domain = library.getFile("src/data/zlib_state.doma.xml");
        IFile element = library.getFile("src/data/zlib_isbn.dtel.xml");
        ide.edit(element, text -> text.replace("\n ", "\n\t"));
        ide.edit(domain, text -> text.replace("\n ", "\n\t"));
        IMarker marker = ide.marker(domain, "convention");
        IMarkerResolution fix = IDE.getMarkerHelpRegistry().getResolutions(marker)[0];
        seen.put("fix", fix.getLabel());
        robot.act(() -> fix.run(marker));
        ide.awaitNoMarker(domain, "convention");
        seen.put(
                "left by the fix",
                ide.marker(library, "convention").getResource().getName());
        ide.menu(library, "Normalize");
        ide.awaitNoMarker(library, "convention");
    }

    private void compare(IProject library) throws Exception {
        ide.edit(library.getFile(CLASS), text -> text.replace("state = 'O'", "state = 'R'"));
        ide.edit(library.getFile("src/zcl_lib_desk.clas.xml"), text -> text.replaceFirst("<DESCRIPT>", "$0New: "));
        robot.act(() -> ide.page().closeAllEditors(false));
        ide.menu(library, "Compare With...");
        Shell wizard = robot.dialog("Compare library");
        robot.type(wizard, "Location:", "base");
        robot.close(wizard, "Finish");
        robot.read(ide.window(), "CLAS ZCL_LIB_DESK");
        Tree tree = ide.tree("CLAS ZCL_LIB_DESK");
        seen.put("compared", robot.read(tree, "method"));
        robot.doubleClick(
                robot.ask(() -> tree.getItem(0).getItem(tree.getItem(0).getItemCount() - 1)));
        seen.put("side by side", robot.read(ide.window(), "state = 'O'"));
        robot.picture("compare", ide.window());
    }

    private void merge(IProject library) throws Exception {
        IProject aff = Ide.project("library-aff");
        ide.edit(aff.getFile(settings.get("class in aff")), text -> text.replace("TEXT-001", "TEXT-002"));
        ide.menu(aff, "Merge From...");
        Shell wizard = robot.dialog("Merge into library-aff");
        robot.type(wizard, "Location:", library.getName());
        robot.press(wizard, "Next");
        robot.type(wizard, "Location:", "base");
        robot.press(wizard, "Next");
        seen.put("merge", robot.read(wizard, "The merge changes"));
        robot.close(wizard, "Finish");
        ide.awaitBuild();
    }

    private void update(IProject library) throws Exception {
        library.getFile("src/data/zlib_loans.ttyp.xml").delete(true, null);
        Shell wizard = toPreview(library, "gcts", "base");
        seen.put("update", robot.read(wizard, "objects convert"));
        // Somebody else writes between the preview and Finish.
        Files.writeString(Ide.project("base").getLocation().toFile().toPath().resolve("notes.txt"), "mine");
        robot.close(wizard, "Finish");
        Shell refusal = robot.dialog("Convert to base");
        seen.put("changed meanwhile", robot.read(refusal));
        robot.close(refusal, "OK");

        wizard = toTarget(library.getFolder("src/data"));
        robot.choose(wizard, "Format:", "gcts");
        robot.type(wizard, "Project or folder:", "library");
        seen.put("overlap", robot.read(wizard));
        robot.type(wizard, "Project or folder:", "base");
        seen.put("part", failureOfPreview(wizard));
    }

    private void formatsComeAndGo(IProject library) throws Exception {
        Shell wizard = toTarget(library);
        robot.choose(wizard, "Format:", "gcts");
        robot.picture("target", wizard);
        Combo formats = robot.field(wizard, "Format:", Combo.class);
        seen.put("formats", robot.ask(() -> List.of(formats.getItems()).toString()));
        seen.put("options", robot.read(wizard));
        Bundle gcts = Platform.getBundle("dev.abapformats.gcts");
        gcts.stop(Bundle.STOP_TRANSIENT);
        robot.await("gcts to leave", () -> formats.indexOf("gcts") < 0);
        seen.put("after it left", robot.read(wizard) + "\nNext: " + robot.isEnabled(wizard, "Next >"));
        gcts.start(Bundle.START_TRANSIENT);
        robot.await("gcts to return", () -> formats.indexOf("gcts") >= 0);
        robot.close(wizard, "Cancel");
    }

    private void readASystem(IProject library) throws Exception {
        seen.put("wrong password", failureOfPreview(fromSystem(library, "wrong")));
        seen.put(
                "kept after a wrong one",
                String.valueOf(SecurePreferencesFactory.getDefault().nodeExists("dev.abapformats")));
        Shell wizard = fromSystem(library, settings.get("password"));
        robot.press(wizard, "Next");
        robot.read(wizard, "convert from");
        robot.close(wizard, "Cancel");

        wizard = fromSystem(library, "");
        robot.press(wizard, "Next");
        robot.close(wizard, "Finish");
        ide.awaitBuild();
    }

    private void preferences() throws Exception {
        offer(new Rival());
        ide.window()
                .getDisplay()
                .asyncExec(() -> PreferencesUtil.createPreferenceDialogOn(
                                ide.window(), "dev.abapformats.ui.formats", null, null)
                        .open());
        Shell dialog = robot.dialog("Preferences");
        seen.put("preferences", robot.read(dialog, "abapgit"));
        robot.close(dialog, "Cancel");
    }

    /** A plug-in that asks for an id which is taken. */
    private record Rival(String id, String description, Set<String> supportedTypes) implements FormatPlugin {
        Rival() {
            this("gcts", "A rival", Set.of());
        }

        @Override
        public Optional<FormatHandler> getHandler(String type) {
            return Optional.empty();
        }
    }

    private Shell fromSystem(IProject selected, String password) throws InterruptedException {
        ide.menu(selected, "Convert...");
        Shell wizard = robot.dialog(CONVERT);
        robot.choose(wizard, "Read from:", "A system");
        robot.type(wizard, "Location:", settings.get("system"));
        robot.type(wizard, "Password:", password);
        robot.press(wizard, "Keep the password");
        robot.press(wizard, "Next");
        robot.choose(wizard, "Format:", "abapgit");
        robot.type(wizard, "Project or folder:", "pulled");
        return wizard;
    }

    private String failureOfPreview(Shell wizard) throws InterruptedException {
        robot.press(wizard, "Next");
        Shell message = robot.dialogOver(wizard);
        String text = robot.read(message);
        robot.close(message, "OK");
        text += "\nFinish: " + robot.isEnabled(wizard, "Finish");
        robot.close(wizard, "Cancel");
        return text;
    }

    private Shell toTarget(IContainer source) throws InterruptedException {
        ide.menu(source, "Convert...");
        Shell wizard = robot.dialog(CONVERT);
        robot.press(wizard, "Next");
        return wizard;
    }

    /** @param target empty for the one that the wizard suggests */
    private Shell toPreview(IContainer source, String format, String target) throws InterruptedException {
        Shell wizard = toTarget(source);
        robot.choose(wizard, "Format:", format);
        if (!target.isEmpty()) {
            robot.type(wizard, "Project or folder:", target);
        }
        robot.press(wizard, "Next");
        return wizard;
    }
}
