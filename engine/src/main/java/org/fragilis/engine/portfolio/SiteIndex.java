package org.fragilis.engine.portfolio;

import java.util.List;
import java.util.SplittableRandom;

/** Finds the nearest site with a k-d tree of points on the unit sphere, so poles and the date line need no care. */
final class SiteIndex {
    private static final double EARTH_RADIUS = 6_371_000;
    private static final int LEAF = 8;

    private final double[][] points;
    private final int[] order;
    private final byte[] axes;
    private final double[] query = new double[3];
    private double leastChordSquared;
    private int nearest;

    SiteIndex(List<Location> sites) {
        points = new double[3][sites.size()];
        order = new int[sites.size()];
        axes = new byte[sites.size()];
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
            aim(sites.get(i));
            for (int axis = 0; axis < 3; axis++) {
                points[axis][i] = query[axis];
            }
        }
        build(0, order.length);
    }

    /** The position of the nearest site within a distance in metres, the first of equals; or −1. For one thread. */
    int nearest(Location location, double metres) {
        aim(location);
        double chord = 2 * StrictMath.sin(Math.min(Math.PI, metres / EARTH_RADIUS) / 2);
        leastChordSquared = chord * chord;
        nearest = -1;
        search(0, order.length);
        return nearest;
    }

    private void aim(Location location) {
        double latitude = Math.toRadians(location.latitude());
        double longitude = Math.toRadians(location.longitude());
        query[0] = Math.cos(latitude) * Math.cos(longitude);
        query[1] = Math.cos(latitude) * Math.sin(longitude);
        query[2] = Math.sin(latitude);
    }

    private void search(int from, int to) {
        if (to - from <= LEAF) {
            for (int i = from; i < to; i++) {
                consider(order[i]);
            }
            return;
        }
        int middle = (from + to) >>> 1;
        double offset = query[axes[middle]] - points[axes[middle]][order[middle]];
        search(offset < 0 ? from : middle + 1, offset < 0 ? middle : to);
        if (offset * offset <= leastChordSquared) {
            consider(order[middle]);
            search(offset < 0 ? middle + 1 : from, offset < 0 ? to : middle);
        }
    }

    private void consider(int site) {
        double x = query[0] - points[0][site];
        double y = query[1] - points[1][site];
        double z = query[2] - points[2][site];
        double squared = x * x + y * y + z * z;
        if (squared < leastChordSquared || (squared == leastChordSquared && (nearest < 0 || site < nearest))) {
            leastChordSquared = squared;
            nearest = site;
        }
    }

    private void build(int from, int to) {
        if (to - from <= LEAF) {
            return;
        }
        int middle = (from + to) >>> 1;
        double widest = -1;
        for (byte axis = 0; axis < 3; axis++) {
            double low = 1;
            double high = -1;
            for (int i = from; i < to; i++) {
                low = Math.min(low, points[axis][order[i]]);
                high = Math.max(high, points[axis][order[i]]);
            }
            if (high - low > widest) {
                widest = high - low;
                axes[middle] = axis;
            }
        }
        select(points[axes[middle]], from, to - 1, middle);
        build(from, middle);
        build(middle + 1, to);
    }

    /** Hoare's selection: afterwards no key before the rank is larger than the one at it, and none after is smaller. */
    private void select(double[] keys, int first, int last, int rank) {
        SplittableRandom random = new SplittableRandom(rank);
        while (first < last) {
            double pivot = keys[order[random.nextInt(first, last + 1)]];
            int i = first;
            int j = last;
            while (i <= j) {
                while (keys[order[i]] < pivot) {
                    i++;
                }
                while (keys[order[j]] > pivot) {
                    j--;
                }
                if (i <= j) {
                    int swapped = order[i];
                    order[i++] = order[j];
                    order[j--] = swapped;
                }
            }
            first = j < rank ? i : first;
            last = rank < i ? j : last;
        }
    }
}
