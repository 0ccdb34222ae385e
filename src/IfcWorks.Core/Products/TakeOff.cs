namespace IfcWorks.Products;

/// <summary>A quantity, summed over elements.</summary>
/// <param name="Parts">What each element that has the quantity adds, in the unit of the total.</param>
/// <param name="Lacking">The elements that do not have it. They add nothing.</param>
public sealed record TakeOff(Quantity Total, IReadOnlyDictionary<GlobalId, decimal> Parts, IReadOnlyList<GlobalId> Lacking);

/// <summary>Takes a quantity off the model, for calculations that know no model.</summary>
/// <param name="formula">The name of a quantity or property, <c>Count</c>, or a formula over them.</param>
/// <param name="unit">Null for the metric unit of its kind.</param>
internal delegate TakeOff Measurer(IReadOnlyList<GlobalId> elements, string formula, string? unit);
