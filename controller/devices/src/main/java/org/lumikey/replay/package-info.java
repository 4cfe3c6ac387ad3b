/** Recording a run so that it can be replayed: the EEG as BDF+, and everything else in a journal beside it. */
@NullMarked
package org.lumikey.replay;

import org.jspecify.annotations.NullMarked;
