using System.Collections;
using System.Globalization;

namespace IfcWorks.Tests.Support;

/// <summary>Spells out a model value by value, since records compare their lists by reference.</summary>
internal static class Dump
{
    /// <param name="ignored">Properties to leave out, as <c>Type.Property</c>.</param>
    public static List<string> Of(object? value, params string[] ignored) => [.. Lines("", value, ignored)];

    /// <summary>Asserts that two models say the same, and names the first values that do not.</summary>
    public static void AssertSame(object expected, object actual, params string[] ignored)
    {
        List<string> wanted = Of(expected, ignored), found = Of(actual, ignored);
        Assert.True(wanted.SequenceEqual(found), string.Join('\n', [
            .. wanted.Except(found).Take(6).Select(line => "lost  " + line),
            .. found.Except(wanted).Take(6).Select(line => "found " + line)]));
    }

    private static IEnumerable<string> Lines(string path, object? value, string[] ignored) => value switch
    {
        null => [],
        decimal number => [string.Create(CultureInfo.InvariantCulture, $"{path} = {number:G29}")],
        string or SiteTime or GlobalId or Duration or WorkTime or ElapsedTime or Enum or IFormattable or bool =>
            [string.Create(CultureInfo.InvariantCulture, $"{path} = {value}")],
        IEnumerable items => items.Cast<object>().SelectMany((item, i) => Lines($"{path}[{i}]", item, ignored)),
        _ => value.GetType().GetProperties()
            .Where(property => !property.GetMethod!.IsStatic && !ignored.Contains($"{value.GetType().Name}.{property.Name}"))
            .SelectMany(property => Lines($"{path}.{property.Name}", property.GetValue(value), ignored)),
    };
}
