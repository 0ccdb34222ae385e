using IfcWorks.Step;
using IfcWorks.Step.Writing;
using static IfcWorks.SampleBuilder.Writing.Instances;
using static IfcWorks.Step.StepValue;

namespace IfcWorks.SampleBuilder.Writing;

/// <summary>Writes what is said about objects: properties, quantities and materials.</summary>
internal sealed class DefinitionWriter(Instances file)
{
    public void AddProperties(string set, IEnumerable<Property> properties, params IReadOnlyList<Draft> objects)
    {
        var values = List(properties.Select(property => file.Shared(
            "IfcPropertySingleValue", ("Name", Text(property.Name)), ("NominalValue", Typed(property.Measure, ValueOf(property))))));
        Define(file.Rooted("IfcPropertySet", $"{set} {objects[0]["GlobalId"]}", set).Set("HasProperties", values), objects);
    }

    /// <summary>Like elements do not share quantities, since a cost item lists each instance that it counts.</summary>
    public void AddQuantities(Draft product, Measured[] quantities)
    {
        if (quantities.Length == 0) return;
        var values = ListOf(quantities.Select(quantity =>
            file.Add($"IfcQuantity{quantity.Kind}", ("Name", Text(quantity.Name)), ($"{quantity.Kind}Value", Real(quantity.Value)))));
        string set = $"Qto_{product.Entity.Name[3..]}BaseQuantities";
        Define(file.Rooted("IfcElementQuantity", product["GlobalId"].AsText!, set).Set("Quantities", values), [product]);
    }

    public void AddMaterial(ElementType type, IEnumerable<Draft> objects)
    {
        var layers = ListOf(type.Layers.Select(layer =>
            file.Add("IfcMaterialLayer", ("Material", MaterialOf(layer.Material)), ("LayerThickness", Metres(layer.Thickness)))));
        var material = layers.IsUnset
            ? MaterialOf(type.Material)
            : file.Add("IfcMaterialLayerSet", ("MaterialLayers", layers), ("LayerSetName", Text(type.Name))).Reference;
        file.Rooted("IfcRelAssociatesMaterial", type.Name).Set("RelatedObjects", ListOf(objects)).Set("RelatingMaterial", material);
    }

    private static StepValue ValueOf(Property property) => property.Value switch
    {
        bool flag => Boolean(flag),
        decimal number => Real(number),
        var text => Text((string)text),
    };

    private StepValue MaterialOf(Material material) =>
        file.Shared("IfcMaterial", ("Name", Text(material.Name)), ("Category", Text(material.Category)));

    private void Define(Draft set, IEnumerable<Draft> objects) =>
        file.Relate("IfcRelDefinesByProperties", "RelatingPropertyDefinition", set, objects);
}
