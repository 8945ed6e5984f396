/** The wizards that convert, merge and start a comparison. */
@NullMarked
package dev.abapformats.ui.wizard;

import org.jspecify.annotations.NullMarked;
