/** The nature and the builder that validate a project on save. */
@NullMarked
package dev.abapformats.workspace.build;

import org.jspecify.annotations.NullMarked;
