/** The XML of maintenance dialogs. */
@NullMarked
package dev.abapformats.abapgit.types.customizing;

import org.jspecify.annotations.NullMarked;
