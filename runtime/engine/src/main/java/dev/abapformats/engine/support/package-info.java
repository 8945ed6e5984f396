/** What all of the engine uses and no part of it owns: parallel work, and the wording of failures. */
@NullMarked
package dev.abapformats.engine.support;

import org.jspecify.annotations.NullMarked;
