/** Maintenance dialogs and table content. */
@NullMarked
package dev.abapformats.toolkit.types.customizing;

import org.jspecify.annotations.NullMarked;
