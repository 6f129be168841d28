using System.Globalization;
using IfcCodegen.Metadata;

namespace IfcCodegen.Migration;

/// <summary>IFC2X3 has records for dates and times, where later releases have ISO 8601 texts.</summary>
internal static class Dates
{
    /// <summary>The typed text for a record. Unset if it is no date or time, or a broken one.</summary>
    public static StepValue ToText(StepEntity record, StepSchema target)
    {
        (string? text, string type) = record.EntityName switch
        {
            "IfcCalendarDate" => (DateText(record), "IfcDate"),
            "IfcLocalTime" => (TimeText(record), "IfcTime"),
            "IfcDateAndTime" => (DateAndTimeText(record), "IfcDateTime"),
            "IfcCoordinatedUniversalTimeOffset" => (ZoneText(record, summerHours: 0), "IfcLabel"),
            _ => (null, ""),
        };
        return text is null ? default : ((StepValue)text).WithType(target.FindType(type));
    }

    /// <summary>Null if the text is no date, or the type takes none.</summary>
    public static StepEntity? ToRecord(string text, ExpressType wanted, StepSchema target)
    {
        bool takesTime = wanted.Accepts(target.FindType("IfcDateAndTime"));
        bool takesDate = takesTime || wanted.Accepts(target.FindType("IfcCalendarDate"));
        CultureInfo culture = CultureInfo.InvariantCulture;
        if (!takesDate || !DateTimeOffset.TryParse(text, culture, DateTimeStyles.AssumeUniversal, out var moment))
        {
            return null;
        }

        StepEntity date = target.New(
            "IfcCalendarDate",
            ("DayComponent", (long)moment.Day),
            ("MonthComponent", (long)moment.Month),
            ("YearComponent", (long)moment.Year)
        );
        int timeStart = text.IndexOf('T', StringComparison.Ordinal);
        if (!takesTime || timeStart < 0)
        {
            return date;
        }

        bool hasZone = text.AsSpan(timeStart).IndexOfAny("Z+-") >= 0;
        StepEntity time = target.New(
            "IfcLocalTime",
            ("HourComponent", (long)moment.Hour),
            ("MinuteComponent", (long)moment.Minute),
            ("SecondComponent", moment.Second + TimeSpan.FromMilliseconds(moment.Millisecond).TotalSeconds),
            ("Zone", hasZone ? ZoneRecord(moment.Offset, target) : null)
        );
        return target.New("IfcDateAndTime", ("DateComponent", date), ("TimeComponent", time));
    }

    private static StepEntity ZoneRecord(TimeSpan offset, StepSchema target) =>
        target.New(
            "IfcCoordinatedUniversalTimeOffset",
            ("HourOffset", (long)Math.Abs(offset.Hours)),
            ("MinuteOffset", (long)Math.Abs(offset.Minutes)),
            ("Sense", StepValue.FromItem(offset < TimeSpan.Zero ? "BEHIND" : "AHEAD"))
        );

    private static string? DateAndTimeText(StepEntity record)
    {
        string? date = Part(record, "DateComponent") is { } datePart ? DateText(datePart) : null;
        string? time = Part(record, "TimeComponent") is { } timePart ? TimeText(timePart) : null;
        return date is null || time is null ? null : $"{date}T{time}";
    }

    private static string? DateText(StepEntity date)
    {
        double? year = Number(date, "YearComponent");
        double? month = Number(date, "MonthComponent");
        double? day = Number(date, "DayComponent");
        bool isWhole = year is not null && month is not null && day is not null;
        return isWhole ? FormattableString.Invariant($"{year:0000}-{month:00}-{day:00}") : null;
    }

    private static string? TimeText(StepEntity time)
    {
        if (Number(time, "HourComponent") is not { } hour)
        {
            return null;
        }

        double minute = Number(time, "MinuteComponent") ?? 0;
        double second = Number(time, "SecondComponent") ?? 0;
        double summerHours = Number(time, "DaylightSavingOffset") ?? 0;
        string zone = Part(time, "Zone") is { } offset ? ZoneText(offset, summerHours) : "";
        return FormattableString.Invariant($"{hour:00}:{minute:00}:{second:00.###}{zone}");
    }

    private static string ZoneText(StepEntity zone, double summerHours)
    {
        const double minutesPerHour = 60;
        double minutes = ((Number(zone, "HourOffset") ?? 0) * minutesPerHour) + (Number(zone, "MinuteOffset") ?? 0);
        double ahead = zone.ValueOrUnset("Sense").IsItem("BEHIND") ? -minutes : minutes;
        ahead += summerHours * minutesPerHour;
        char sign = ahead < 0 ? '-' : '+';
        double size = Math.Abs(ahead);
        return FormattableString.Invariant($"{sign}{Math.Floor(size / minutesPerHour):00}:{size % minutesPerHour:00}");
    }

    private static StepEntity? Part(StepEntity record, string attribute)
    {
        StepValue value = record.ValueOrUnset(attribute);
        return value.Kind == StepValueKind.Entity ? value.AsEntity() : null;
    }

    private static double? Number(StepEntity record, string attribute)
    {
        StepValue value = record.ValueOrUnset(attribute);
        return value.IsNumeric() ? value.AsReal() : null;
    }
}
