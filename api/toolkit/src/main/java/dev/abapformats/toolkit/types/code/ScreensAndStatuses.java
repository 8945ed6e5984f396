package dev.abapformats.toolkit.types.code;

import dev.abapformats.toolkit.mapping.Mapping;
import dev.abapformats.toolkit.screens.GuiStatus;
import dev.abapformats.toolkit.screens.Screens;
import java.util.function.Supplier;

/** The screens and GUI statuses of a program or function group. */
public final class ScreensAndStatuses implements Supplier<Mapping> {
    @Override
    public Mapping get() {
        return Mapping.of(new Screens(), new GuiStatus());
    }
}
