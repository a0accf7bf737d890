package org.caregrid.homecare.solve.instance;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.caregrid.homecare.Day;
import org.caregrid.homecare.Request;
import org.caregrid.homecare.Visit;

/**
 * Numbers a day's work. A patient has requests, a request has visits, and a visit has a stop for each member of its
 * team; the numbers of each run on without a gap, so {@code firstX[n + 1]} ends the range of {@code n}.
 *
 * <p>Each caregiver's leaving and return come after these, as one more visit and stop each. A "node" is a visit of
 * either kind.
 */
public final class Numbering {
    public final int patients;
    public final int caregivers;
    public final int requests;
    public final int visits;
    public final int stops;
    public final int nodes;
    /** By patient. */
    public final int[] firstRequest;
    /** By request. */
    public final int[] firstVisit;
    /** By node. */
    public final int[] firstStop;
    /** By stop. */
    public final int[] nodeOf;
    /** By visit. */
    public final int[] requestOf;
    /** By request. */
    public final int[] patientOf;

    private final Day day;
    private final List<Request> records;

    Numbering(Day day) {
        this.day = day;
        records = day.patients().stream()
                .flatMap(patient -> patient.requests().stream())
                .toList();
        patients = day.patients().size();
        caregivers = day.caregivers().size();
        firstRequest = starts(
                patients, patient -> day.patients().get(patient).requests().size());
        requests = records.size();
        firstVisit = starts(requests, request -> records.get(request).visits());
        visits = firstVisit[requests];
        nodes = visits + 2 * caregivers;
        patientOf = owners(firstRequest);
        requestOf = owners(firstVisit);
        firstStop = starts(
                nodes, node -> node < visits ? records.get(requestOf[node]).staff() : 1);
        stops = firstStop[visits];
        nodeOf = owners(firstStop);
    }

    private static int[] starts(int count, IntUnaryOperator size) {
        int[] starts = new int[count + 1];
        for (int index = 0; index < count; index++) {
            starts[index + 1] = starts[index] + size.applyAsInt(index);
        }
        return starts;
    }

    private static int[] owners(int[] starts) {
        int[] owners = new int[starts[starts.length - 1]];
        for (int owner = 0; owner + 1 < starts.length; owner++) {
            Arrays.fill(owners, starts[owner], starts[owner + 1], owner);
        }
        return owners;
    }

    /** The stop at which the caregiver leaves the hub. */
    public int head(int caregiver) {
        return stops + 2 * caregiver;
    }

    /** The stop at which the caregiver is back. */
    public int tail(int caregiver) {
        return stops + 2 * caregiver + 1;
    }

    public Request request(int request) {
        return records.get(request);
    }

    public int patientAt(int visit) {
        return patientOf[requestOf[visit]];
    }

    public int firstVisitOfPatient(int patient) {
        return firstVisit[firstRequest[patient]];
    }

    public int firstStopOfPatient(int patient) {
        return firstStop[firstVisitOfPatient(patient)];
    }

    public int firstStopOfRequest(int request) {
        return firstStop[firstVisit[request]];
    }

    public int stopCount(int request) {
        return firstStopOfRequest(request + 1) - firstStopOfRequest(request);
    }

    /** -1 if the day has no such visit. */
    public int find(Visit visit) {
        int patient = day.patients().index(visit.patient());
        return patient < 0 ? -1 : find(patient, visit.procedure(), visit.number());
    }

    int find(int patient, String procedure, int number) {
        for (int request = firstRequest[patient]; request < firstRequest[patient + 1]; request++) {
            Request record = records.get(request);
            if (record.procedure().equals(procedure) && number >= 1 && number <= record.visits()) {
                return firstVisit[request] + number - 1;
            }
        }
        return -1;
    }

    public Visit visit(int visit, double start) {
        int request = requestOf[visit];
        return new Visit(
                day.patients().get(patientOf[request]).id(),
                records.get(request).procedure(),
                visit - firstVisit[request] + 1,
                start);
    }
}
