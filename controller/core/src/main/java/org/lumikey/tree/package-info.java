/** Four-way code trees over weighted symbols, for typing with five keys (Chen et al. 2015). */
@NullMarked
package org.lumikey.tree;

import org.jspecify.annotations.NullMarked;
