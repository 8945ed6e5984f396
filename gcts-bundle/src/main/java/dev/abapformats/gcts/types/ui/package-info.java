/** The user interface. */
@NullMarked
package dev.abapformats.gcts.types.ui;

import org.jspecify.annotations.NullMarked;
