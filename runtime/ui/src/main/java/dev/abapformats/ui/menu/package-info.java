/** The handlers of the context menu. */
@NullMarked
package dev.abapformats.ui.menu;

import org.jspecify.annotations.NullMarked;
