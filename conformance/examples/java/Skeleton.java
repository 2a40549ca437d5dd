import java.time.*;
import java.util.*;
import java.util.regex.*;

/** An adapter to copy. It answers one question, transfer_deadline, under ema-2020. */
public class Skeleton {
    static final Map<String, String> CLOSED = Map.of( // with Easter, as they have stood since 2016
        "TARGET", "01-01 05-01 12-25 12-26",
        "CZ", "01-01 05-01 05-08 07-05 07-06 09-28 10-28 11-17 12-24 12-25 12-26");

    public static void main(String[] arguments) {
        for (Scanner in = new Scanner(System.in, "UTF-8"); in.hasNextLine(); System.out.flush()) {
            String request = in.nextLine(), id = field(request, "id", "null");
            System.out.println("{\"jsonrpc\":\"2.0\",\"id\":" + id + "," + reply(request).replace('\'', '"') + "}");
        }
    }

    static String reply(String request) {
        String question = text(request, "method", ""), names = text(request, "calendars", "?");
        if (question.equals("describe")) return "'result':{'name':'Java skeleton','version':'1','protocol':1,"
            + "'editions':['ema-2020'],'questions':['transfer_deadline']}";
        if (!question.equals("transfer_deadline") || !text(request, "edition", "").equals("ema-2020"))
            return "'error':{'code':-32601,'message':'not answered'}";
        if (names.equals("?")) return "'error':{'code':1,'message':'no calendars','data':{'reason':'missing'}}";
        List<String> calendars = names.isEmpty() ? List.of() : List.of(names.split(","));
        var received = OffsetDateTime.parse(text(request, "received_at", "")).atZoneSameInstant(ZoneId.of("Europe/Brussels"));
        if (received.getYear() < 2016 || !CLOSED.keySet().containsAll(calendars))
            return "'error':{'code':-32601,'message':'unknown calendar'}";
        // Section 2(2): that day if before the Notification Time, or else the next Business Day.
        boolean inTime = received.toLocalTime().isBefore(LocalTime.parse(text(request, "notification_time", "12:00")));
        LocalDate due = received.toLocalDate().plusDays(inTime ? 0 : 1);
        while (!isBusinessDay(due, calendars, text(request, "holidays", ""))) due = due.plusDays(1);
        return "'result':{'due_date':'" + due + "'}";
    }

    static boolean isBusinessDay(LocalDate day, List<String> calendars, String holidays) {
        int golden = day.getYear() % 19, century = day.getYear() / 100;
        int moon = (19 * golden + 15 + century - century / 4 - (8 * century + 13) / 25) % 30;
        LocalDate fullMoon = LocalDate.of(day.getYear(), 3, 21).plusDays(moon - (moon + golden / 11) / 29);
        LocalDate easter = fullMoon.plusDays(7 - fullMoon.getDayOfWeek().getValue() % 7);
        boolean atEaster = day.equals(easter.minusDays(2)) || day.equals(easter.plusDays(1));
        return day.getDayOfWeek().getValue() < 6 && !holidays.contains(day.toString())
            && calendars.stream().noneMatch(each -> atEaster || CLOSED.get(each).contains(day.toString().substring(5)));
    }

    // The JDK has no JSON parser, and these two are enough for one question. Use your own library.
    static String field(String json, String name, String absent) {
        Matcher found = Pattern.compile("\"" + name + "\"\\s*:\\s*(\"[^\"]*\"|\\[[^\\]]*]|\\d+)").matcher(json);
        return found.find() ? found.group(1) : absent;
    }

    static String text(String json, String name, String absent) {
        return field(json, name, absent).replaceAll("[\"\\[\\]\\s]", "");
    }
}
