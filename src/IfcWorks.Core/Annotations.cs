namespace IfcWorks;

public sealed record Person(string? GivenName, string? FamilyName, string? Id = null)
{
    public override string ToString() => GivenName is null && FamilyName is null ? Id ?? "" : $"{GivenName} {FamilyName}".Trim();
}

/// <summary>A reference to a document that is kept elsewhere.</summary>
/// <param name="Location">A URL or a path.</param>
public sealed record Document(string? Name, string? Location = null, string? Id = null);

/// <summary>A place in a breakdown or a coding system: a WBS code, or a P6 activity code.</summary>
/// <param name="Source">The system that the code comes from, such as <c>Uniclass</c> or <c>Responsibility</c>.</param>
/// <param name="Name">What the code stands for.</param>
public sealed record Code(string Value, string? Source = null, string? Name = null);

/// <summary>Plain text, never markup.</summary>
/// <param name="Topic">P6's notebook topic.</param>
public sealed record Note(string Text, string? Topic = null);

/// <summary>A column that the user added: a P6 user-defined field or an MS Project custom field.</summary>
/// <param name="Value">
/// In one spelling whatever the source: <c>1234.5</c>, <c>2027-03-01T08:00</c>, <c>true</c>; durations in hours.
/// </param>
public sealed record UserField(string Name, string Value, UserFieldKind Kind = UserFieldKind.Text);

public enum UserFieldKind
{
    Text,
    Number,
    WholeNumber,
    Cost,
    Date,
    Duration,
    Flag,
}
