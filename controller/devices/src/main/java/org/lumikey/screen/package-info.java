/** Shows the box to people: the patient's display and the engineer's terminal. Drawing never holds up a decision. */
@NullMarked
package org.lumikey.screen;

import org.jspecify.annotations.NullMarked;
