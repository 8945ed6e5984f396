/** What {@code sync} does with git: reading two clones, remembering where they were in step, and committing on each. */
@NullMarked
package dev.abapformats.commands.git.sync;

import org.jspecify.annotations.NullMarked;
