/** Opens repositories and calls formats: what all operations share. */
@NullMarked
package dev.abapformats.engine.repository;

import org.jspecify.annotations.NullMarked;
