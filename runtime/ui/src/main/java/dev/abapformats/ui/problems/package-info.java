/** Quick fixes. */
@NullMarked
package dev.abapformats.ui.problems;

import org.jspecify.annotations.NullMarked;
