/**
 * The default decoder: a likelihood for each target against watching nothing. Start at {@link
 * org.lumikey.decode.bayes.BayesDecoder}; docs/researchers/decoders.md explains the model.
 */
@NullMarked
package org.lumikey.decode.bayes;

import org.jspecify.annotations.NullMarked;
