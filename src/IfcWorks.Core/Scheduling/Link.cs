using System.Globalization;

namespace IfcWorks.Scheduling;

/// <summary>One task waits for another. Several links may join the same pair.</summary>
public sealed record Link(GlobalId Predecessor, GlobalId Successor, LinkType Type = LinkType.FinishToStart, Lag Lag = default)
{
    /// <summary>Set for links that were read from IFC. Others get one when they are written.</summary>
    public GlobalId? GlobalId { get; init; }

    /// <summary>Where the file has it, such as <c>#812</c> or <c>line 40</c>, for messages.</summary>
    internal string? Place { get; init; }
}

public enum LinkType
{
    FinishToStart,
    StartToStart,
    FinishToFinish,
    StartToFinish,
}

/// <summary>The wait on a link: a duration, or a share of the predecessor's. A negative lag is a lead.</summary>
public readonly record struct Lag
{
    private Lag(Duration time, double? ratio) => (Time, Ratio) = (time, ratio);

    /// <summary>Zero for a ratio, but still elapsed or not.</summary>
    public Duration Time { get; }

    /// <summary>0.5 is half of the predecessor's duration.</summary>
    public double? Ratio { get; }

    public static implicit operator Lag(Duration time) => new(time, null);

    public static implicit operator Lag(WorkTime time) => new(time, null);

    public static implicit operator Lag(ElapsedTime time) => new(time, null);

    /// <param name="elapsed">Counts the resulting minutes round the clock.</param>
    public static Lag Share(double ratio, bool elapsed = false) => new(new Duration(0, elapsed), ratio);

    public override string ToString() =>
        Ratio is { } ratio
            ? string.Create(CultureInfo.InvariantCulture, $"{ratio * 100:0.##}%{(Time.IsElapsed ? " elapsed" : "")}")
            : Time.ToString();

    /// <summary>The lag as a duration, given the predecessor's.</summary>
    internal Duration For(Duration? predecessor) => Ratio is { } ratio
        ? new Duration(
            Duration.WholeMinutes(ratio * (predecessor?.TotalMinutes ?? 0)), Time.IsElapsed || predecessor is { IsElapsed: true })
        : Time;
}

internal static class LinkTypes
{
    public static bool FromStart(this LinkType type) => type is LinkType.StartToStart or LinkType.StartToFinish;

    public static bool ToFinish(this LinkType type) => type is LinkType.FinishToFinish or LinkType.StartToFinish;

    public static string Abbreviation(this LinkType type) => type switch
    {
        LinkType.FinishToStart => "FS",
        LinkType.StartToStart => "SS",
        LinkType.FinishToFinish => "FF",
        _ => "SF",
    };
}
