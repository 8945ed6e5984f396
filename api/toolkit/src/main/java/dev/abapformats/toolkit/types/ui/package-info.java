/** The user interface. */
@NullMarked
package dev.abapformats.toolkit.types.ui;

import org.jspecify.annotations.NullMarked;
