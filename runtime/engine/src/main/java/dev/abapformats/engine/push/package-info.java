/** Makes a package of a system as a repository is: a plan, and then its application. */
@NullMarked
package dev.abapformats.engine.push;

import org.jspecify.annotations.NullMarked;
