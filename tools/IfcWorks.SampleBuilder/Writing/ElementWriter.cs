using IfcWorks.Step;
using IfcWorks.Step.Writing;
using static IfcWorks.SampleBuilder.Writing.Instances;
using static IfcWorks.Step.StepValue;

namespace IfcWorks.SampleBuilder.Writing;

/// <summary>An object that is in the file, with the axes by which others are placed in it.</summary>
internal sealed record Placed(Draft Draft, Frame Frame);

/// <summary>Writes elements with their types, openings, assemblies and systems.</summary>
internal sealed class ElementWriter(Instances file, ShapeWriter shapes, DefinitionWriter definitions)
{
    private readonly Dictionary<Element, Placed> written = [];

    /// <param name="elements">Each assembly before its pieces.</param>
    /// <param name="containerOf">The space or storey that holds an element.</param>
    public void Write(List<Element> elements, Func<Element, Placed> containerOf, Draft building)
    {
        var wholes = elements.Select(element => element.Whole).ToHashSet();
        foreach (var element in elements)
            Add(element, element.Whole is { } whole ? written[whole] : containerOf(element), isAssembly: wholes.Contains(element));

        foreach (var element in elements) AddOpenings(element);
        foreach (var occurrences in elements.GroupBy(element => element.Type)) AddType(occurrences.Key, [.. occurrences]);
        foreach (var held in elements.Where(element => element.Whole is null).GroupBy(element => containerOf(element).Draft))
            file.Relate("IfcRelContainedInSpatialStructure", "RelatingStructure", held.Key, Drafts(held), "RelatedElements");
        foreach (var pieces in elements.Where(element => element.Whole is not null).GroupBy(element => element.Whole!))
            file.Relate("IfcRelAggregates", "RelatingObject", written[pieces.Key].Draft, Drafts(pieces));
        foreach (var members in elements.Where(element => element.System is not null).GroupBy(element => element.System!))
        {
            var (name, kind) = members.Key;
            var system = file.Rooted("IfcDistributionSystem", name, name).Set("PredefinedType", Enumeration(kind));
            file.Relate("IfcRelAssignsToGroup", "RelatingGroup", system, Drafts(members));
            file.Relate("IfcRelServicesBuildings", "RelatingSystem", system, [building], "RelatedBuildings");
        }
    }

    private void Add(Element element, Placed parent, bool isAssembly)
    {
        var (type, box) = (element.Type, element.Box);

        // An assembly has no shape or length of its own, and leaves its pieces free to turn.
        var frame = shapes.Place(parent.Frame, box, box.RunsNorth && !isAssembly);
        var shape = isAssembly ? Unset
            : type.Shape is null ? shapes.Shape(element.Prism ?? (Solid)frame.Size, type.Material)
            : shapes.Mapped(MapOf(type, frame));
        var draft = file.Rooted(type.Entity, element.GlobalId, type.Name).Set("Tag", Text(element.Tag))
            .Set("ObjectPlacement", frame.Placement).Set("Representation", shape)
            .SetIfAny("OverallWidth", Metres(box.Length)).SetIfAny("OverallHeight", Metres(box.Height));
        written[element] = new Placed(draft, frame);
        definitions.AddQuantities(draft, TakeOff.Of(element));
    }

    private void AddOpenings(Element element)
    {
        var host = written[element];
        foreach (var (index, opening) in element.Openings.Index())
        {
            string key = $"{element.Tag} {index}";
            var frame = shapes.Place(host.Frame, opening.Box, host.Frame.IsTurned);
            var cut = file.Rooted("IfcOpeningElement", key, "Opening").Set("PredefinedType", Enumeration("OPENING"))
                .Set("ObjectPlacement", frame.Placement).Set("Representation", shapes.Shape(frame.Size, null)).Reference;
            file.Rooted("IfcRelVoidsElement", key).Set("RelatingBuildingElement", host.Draft.Reference).Set("RelatedOpeningElement", cut);
            if (opening.Filling is not { } filling) continue;
            file.Rooted("IfcRelFillsElement", key).Set("RelatingOpeningElement", cut)
                .Set("RelatedBuildingElement", written[filling].Draft.Reference);
        }
    }

    /// <summary>The predefined type stands on the type alone, as IFC4 asks of typed occurrences.</summary>
    private void AddType(ElementType type, Element[] occurrences)
    {
        var drafts = Drafts(occurrences);
        var draft = file.Rooted(type.Entity + "Type", type.Name, type.Name).Set("PredefinedType", Enumeration(type.Kind))
            .SetIfAny("OperationType", Enumeration(type.Operation)).SetIfAny("PartitioningType", Enumeration(type.Operation));
        if (type.Kind == "USERDEFINED") draft.Set("ElementType", Text(type.Name));
        if (type.Shape is not null) draft.Set("RepresentationMaps", List(MapOf(type, written[occurrences[0]].Frame)));
        file.Relate("IfcRelDefinesByType", "RelatingType", draft, drafts);
        definitions.AddMaterial(type, [draft, .. drafts]);
        if (type.PropertySet is { } set)
            definitions.AddProperties(set, [new("Reference", type.Name, "IfcIdentifier"), .. type.Properties], drafts);
    }

    private StepValue MapOf(ElementType type, Frame frame) => file.Once($"map {type.Name}", () => shapes.Map(type.Shape!(frame.Size)));

    private Draft[] Drafts(IEnumerable<Element> elements) => [.. elements.Select(element => written[element].Draft)];
}
