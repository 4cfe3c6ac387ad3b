package org.lumikey.decode.bayes;

/**
 * The whitener at one frequency: a complex matrix from the Fourier integral of the channels to that of the residual,
 * factored as QR. The coordinates along Q's columns are white, and change little with frequency or from one fit to the
 * next, so responses are learned in them.
 */
final class FrequencyWhitener {
    private final Phasors[] q;
    private final Phasors[] r;

    /** Factors the matrix with these columns by the Gram-Schmidt process, which overwrites them. */
    FrequencyWhitener(Phasors[] columns) {
        q = columns;
        r = new Phasors[columns.length];
        for (int j = 0; j < q.length; j++) {
            r[j] = new Phasors(q.length);
            for (int i = 0; i < j; i++) {
                r[j].re[i] = q[j].dot(q[i]);
                r[j].im[i] = q[j].cross(q[i]);
                q[j].add(q[i], -r[j].re[i], -r[j].im[i]);
            }
            r[j].re[j] = Math.sqrt(q[j].dot(q[j]));
            q[j].scale(r[j].re[j] > 0 ? 1 / r[j].re[j] : 0);
        }
    }

    /** Orthonormal directions in the residual's channels, one for each white coordinate. */
    Phasors[] basis() {
        return q;
    }

    /** The white coordinates of an integral of the channels. */
    Phasors whiten(Phasors integral) {
        return integral.combining(r);
    }

    /** The integral of the channels that gives this integral of the residual. */
    Phasors colour(Phasors residual) {
        Phasors left = residual.along(q, new Phasors(q.length));
        Phasors integral = new Phasors(q.length);
        for (int j = q.length - 1; j >= 0 && r[j].re[j] > 0; j--) {
            integral.re[j] = left.re[j] / r[j].re[j];
            integral.im[j] = left.im[j] / r[j].re[j];
            left.add(r[j], -integral.re[j], -integral.im[j]);
        }
        return integral;
    }
}
