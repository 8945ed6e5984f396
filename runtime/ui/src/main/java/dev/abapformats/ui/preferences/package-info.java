/** The preference page. */
@NullMarked
package dev.abapformats.ui.preferences;

import org.jspecify.annotations.NullMarked;
