/** The commands that work on repositories. Each takes its arguments, calls an operation and prints the result. */
@NullMarked
package dev.abapformats.commands.repository;

import org.jspecify.annotations.NullMarked;
