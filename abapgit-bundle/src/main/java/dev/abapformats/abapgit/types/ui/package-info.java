/** The user interface. */
@NullMarked
package dev.abapformats.abapgit.types.ui;

import org.jspecify.annotations.NullMarked;
