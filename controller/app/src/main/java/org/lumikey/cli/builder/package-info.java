/** The commands for whoever builds and installs a box: setup, doctor, settings and flicker. */
@NullMarked
package org.lumikey.cli.builder;

import org.jspecify.annotations.NullMarked;
