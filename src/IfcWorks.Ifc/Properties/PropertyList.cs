using IfcWorks.Ifc.Time;

namespace IfcWorks.Ifc.Properties;

/// <summary>The properties that a set should have. Values that are null, false, empty or the default are left out.</summary>
/// <param name="isIfc4OrLater">Earlier releases have no types for dates and durations, and get the same text as a label.</param>
internal sealed class PropertyList(bool isIfc4OrLater)
{
    public List<Property> Properties { get; } = [];

    public bool IsIfc4OrLater => isIfc4OrLater;

    public PropertyList Add(string name, string type, StepValue value, string? description = null)
    {
        if (!value.IsUnset) Properties.Add(new Property(name, StepValue.Typed(type, value), description));
        return this;
    }

    public PropertyList Text(string name, string? text) => Add(name, "IfcText", StepValue.Text(text));

    public PropertyList Label(string name, string? text) => Add(name, "IfcLabel", StepValue.Text(text));

    public PropertyList Id(string name, GlobalId? id) => Add(name, "IfcIdentifier", StepValue.Text(id?.ToString()));

    public PropertyList Flag(string name, bool value, bool usual = false) =>
        value == usual ? this : Add(name, "IfcBoolean", StepValue.Boolean(value));

    public PropertyList Number(string name, decimal? value) => Add(name, "IfcReal", StepValue.Real(value));

    public PropertyList Time(string name, SiteTime? time, string? description = null) =>
        time is { } known ? Add(name, isIfc4OrLater ? "IfcDateTime" : "IfcLabel", TimeWriter.Text(known), description) : this;

    public PropertyList Hours(string name, int? minutes) =>
        minutes is { } known ? Add(name, isIfc4OrLater ? "IfcDuration" : "IfcLabel", StepValue.Text(IsoDuration.Hours(known))) : this;

    public PropertyList Choice<T>(string name, T value)
        where T : struct, Enum => EqualityComparer<T>.Default.Equals(value, default) ? this : Label(name, value.ToString());

    public PropertyList Quantity(string name, Quantity? quantity) =>
        quantity is { } known ? Number(name, known.Value).Label(name + "Unit", known.Unit) : this;

    /// <param name="spell">Gives an item as words with spaces between, for <see cref="PropertySet.List"/>.</param>
    public PropertyList List<T>(string name, IReadOnlyList<T> items, Func<T, string> spell)
    {
        if (items.Count > 0)
        {
            Properties.Add(
                new Property(name, StepValue.List(items.Select(item => StepValue.Typed("IfcText", StepValue.Text(spell(item)))))));
        }

        return this;
    }

    public bool SaysTheSameAs(PropertyList other) =>
        Properties.Count == other.Properties.Count
        && (Properties.Count == 0 || Properties.Zip(other.Properties).All(pair => pair.First.SaysTheSameAs(pair.Second)));
}
