"""The dates as an iCalendar feed."""

from datetime import UTC, timedelta

from icalendar import Alarm, Calendar, Event

from shipsurvey.domain import words
from shipsurvey.services.fleet import lists
from shipsurvey.services.work import Work
from shipsurvey.text import Lang, Text

MAX_IN_CALENDAR = 2000


def feed(work: Work, lang: Lang) -> bytes:
    """The opening and the last day of everything that is owed, as all-day events."""
    calendar = Calendar()
    calendar.add("prodid", "-//shipsurvey//EN")
    calendar.add("version", "2.0")
    calendar.add("x-wr-calname", Text("船舶检验日期", "Survey dates").into(lang))
    for row in lists.due(work, 2 * 366, limit=MAX_IN_CALENDAR):
        marks = {"opens": (row.opens, words.ALARMS["window_opens"]), "due": (row.due, Text("最后一天", "last day"))}
        for mark, (day, what) in marks.items():
            if day:
                event, alarm = Event(), Alarm()
                event.add("uid", f"{row.vessel_id}-{row.rulebook}-{row.kind}-{row.number}-{row.due}-{mark}@shipsurvey")
                event.add(
                    "summary", Text("{} {}：{}", "{}, {}: {}").format(row.name, lists.due_text(row), what).into(lang)
                )
                event.add("dtstart", day)
                event.add("dtend", day + timedelta(days=1))
                event.add("dtstamp", work.now.astimezone(UTC))
                if mark == "due":
                    alarm.add("action", "DISPLAY")
                    alarm.add("description", event["summary"])
                    alarm.add("trigger", timedelta(days=-7))
                    event.add_component(alarm)
                calendar.add_component(event)
    return bytes(calendar.to_ical())
