package dev.abapformats.site.driver;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Finds widgets by what a user reads on them, and works them. To be called beside the UI thread. */
final class Robot {
    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(90);

    private final Display display = PlatformUI.getWorkbench().getDisplay();
    private final Path pictures;

    Robot(Path pictures) {
        this.pictures = pictures;
    }

    interface Action {
        void run() throws Exception;
    }

    <T> T ask(Callable<T> question) {
        return display.syncCall(() -> {
            try {
                return question.call();
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        });
    }

    void act(Action action) {
        ask(() -> {
            action.run();
            return true;
        });
    }

    /** Asks until the answer is neither null nor false. */
    <T> T await(String what, Callable<T> question) throws InterruptedException {
        for (long start = System.nanoTime(); System.nanoTime() - start < PATIENCE; Thread.sleep(5)) {
            T answer = ask(question);
            if (answer != null && !answer.equals(false)) {
                return answer;
            }
        }
        throw new AssertionError("Waited in vain for " + what);
    }

    /** The newest visible dialog whose title starts like this. */
    Shell dialog(String title) throws InterruptedException {
        return await(
                title,
                () -> Stream.of(display.getShells())
                        .filter(shell -> shell.isVisible() && shell.getText().startsWith(title))
                        .reduce((older, newer) -> newer)
                        .orElse(null));
    }

    /** The dialog that another has opened. */
    Shell dialogOver(Shell parent) throws InterruptedException {
        return await(
                "a message",
                () -> Stream.of(parent.getShells())
                        .filter(Shell::isVisible)
                        .findFirst()
                        .orElse(null));
    }

    void press(Shell shell, String label) throws InterruptedException {
        Button button = await(
                label + " to be enabled",
                () -> find(shell, Button.class)
                        .filter(found ->
                                found.isEnabled() && plain(found.getText()).startsWith(label))
                        .findFirst()
                        .orElse(null));
        click(button, () -> button.setSelection(!button.getSelection()));
    }

    void doubleClick(TreeItem item) {
        act(() -> {
            Event open = new Event();
            open.item = item;
            item.getParent().setSelection(item);
            item.getParent().notifyListeners(SWT.Selection, open);
            item.getParent().notifyListeners(SWT.DefaultSelection, open);
        });
    }

    /** Presses a button that closes its dialog. */
    void close(Shell shell, String label) throws InterruptedException {
        press(shell, label);
        await("the dialog to close", shell::isDisposed);
    }

    boolean isEnabled(Shell shell, String label) {
        return ask(() -> find(shell, Button.class)
                .anyMatch(found -> found.isEnabled() && plain(found.getText()).equals(label)));
    }

    void type(Shell shell, String label, String text) throws InterruptedException {
        Text field = field(shell, label, Text.class);
        act(() -> field.setText(text));
    }

    void choose(Shell shell, String label, String item) throws InterruptedException {
        Combo list = field(shell, label, Combo.class);
        click(list, () -> list.setText(item));
    }

    /** The visible control that follows a label. */
    <T extends Control> T field(Shell shell, String label, Class<T> type) throws InterruptedException {
        return await(
                label,
                () -> find(shell, Control.class)
                        .dropWhile(control -> !(control instanceof Label found
                                && plain(found.getText()).equals(label)))
                        .filter(type::isInstance)
                        .map(type::cast)
                        .findFirst()
                        .orElse(null));
    }

    /** Opens a control's context menu, and clicks through it. */
    void menu(Control owner, String submenu, String label) throws InterruptedException {
        MenuItem item = await(label, () -> {
            MenuItem cascade = itemOf(owner.getMenu(), submenu);
            return cascade == null ? null : itemOf(cascade.getMenu(), label);
        });
        click(item, () -> {});
        act(() -> owner.getMenu().notifyListeners(SWT.Hide, new Event()));
    }

    /** All that can be read in a control, a line for each label, field, row or node. */
    String read(Control parent) {
        return ask(() -> textOf(parent));
    }

    /** Waits until a control shows some words, and reads it. */
    String read(Control parent, String words) throws InterruptedException {
        return await(words, () -> textOf(parent).contains(words) ? textOf(parent) : null);
    }

    static <T> Stream<T> find(Control control, Class<T> type) {
        Stream<T> own = type.isInstance(control) ? Stream.of(type.cast(control)) : Stream.empty();
        Stream<Control> children =
                control instanceof Composite parent ? Stream.of(parent.getChildren()) : Stream.empty();
        return Stream.concat(own, children.filter(Control::isVisible).flatMap(child -> find(child, type)));
    }

    /** @param shell null for the whole screen */
    void picture(String name, Shell shell) {
        // Nothing tells when GTK has drawn.
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(700));
        act(() -> {
            Rectangle area = shell == null ? display.getBounds() : drawnArea(shell);
            Image image = new Image(display, area.width, area.height);
            GC screen = new GC(display);
            screen.copyArea(image, area.x, area.y);
            ImageLoader file = new ImageLoader();
            file.data = new ImageData[] {image.getImageData()};
            file.save(
                    Files.createDirectories(pictures)
                            .resolve("eclipse-" + name + ".png")
                            .toString(),
                    SWT.IMAGE_PNG);
            screen.dispose();
            image.dispose();
        });
    }

    /** SWT reckons with a frame, which no window manager is there to draw. */
    private Rectangle drawnArea(Shell shell) {
        Rectangle client = display.map(shell, null, shell.getClientArea());
        int top = shell.getMenuBar() == null ? client.y : 0;
        return new Rectangle(client.x, top, client.width, client.y + client.height - top);
    }

    /** Does not wait for the listeners, since one may open a dialog. */
    private void click(Widget widget, Runnable change) {
        display.asyncExec(() -> {
            change.run();
            widget.notifyListeners(SWT.Selection, new Event());
        });
        act(() -> {});
    }

    private static MenuItem itemOf(Menu menu, String label) {
        menu.notifyListeners(SWT.Show, new Event());
        return Stream.of(menu.getItems())
                .filter(item -> item.isEnabled() && plain(item.getText()).equals(label))
                .findFirst()
                .orElse(null);
    }

    private static String textOf(Control parent) {
        return find(parent, Control.class).flatMap(Robot::linesOf).collect(Collectors.joining("\n"));
    }

    private static Stream<String> linesOf(Control control) {
        return switch (control) {
            case Tree tree -> Stream.of(tree.getItems()).flatMap(item -> linesOf(item, ""));
            case Table table ->
                Stream.of(table.getItems())
                        .map(row -> IntStream.range(0, Math.max(1, table.getColumnCount()))
                                .mapToObj(row::getText)
                                .collect(Collectors.joining(" | ")));
            case Text text -> Stream.of(text.getText());
            case StyledText text -> Stream.of(text.getText());
            case Label label -> Stream.of(plain(label.getText()));
            default -> Stream.empty();
        };
    }

    private static Stream<String> linesOf(TreeItem item, String indent) {
        String place =
                item.getParent().getColumnCount() == 2 && !item.getText(1).isEmpty() ? " | " + item.getText(1) : "";
        return Stream.concat(
                Stream.of(indent + item.getText() + place),
                Stream.of(item.getItems()).flatMap(child -> linesOf(child, indent + "  ")));
    }

    private static String plain(String label) {
        return label.replace("&", "");
    }
}
