namespace IfcWorks.SampleBuilder.Design;

internal static class Materials
{
    public static readonly Material
        Concrete = new("Concrete C32/40", "concrete", 0xB8B6B0),
        FoundationConcrete = new("Concrete C25/30", "concrete", 0x94928C),
        Brick = new("Facing brick", "brick", 0xA65B42),
        Render = new("White render", "plaster", 0xF0EBE0),
        Block = new("Concrete block", "block", 0xA5A5A0),
        MineralWool = new("Mineral wool", "insulation", 0xE0CE7A),
        Plasterboard = new("Plasterboard", "gypsum", 0xEFEDE8),
        Membrane = new("Roofing membrane", "plastic", 0x70767C),
        Aluminium = new("Coated aluminium", "aluminium", 0x39424A),
        Glass = new("Glass", "glass", 0x7DB4D1, Transparency: 0.55m),
        Timber = new("Oak veneer", "wood", 0xC2955C),
        Vinyl = new("Sheet vinyl", "plastic", 0xA9C6C2),
        CeilingTile = new("Mineral ceiling tile", "mineral fibre", 0xF7F7F4),
        Steel = new("Galvanised steel", "steel", 0xAEB8C0),
        Enamel = new("Enamelled steel", "steel", 0xF4F4F4),
        CastIron = new("Painted cast iron", "iron", 0xB5342B),
        Asphalt = new("Asphalt", "asphalt", 0x55585C),
        Pavers = new("Concrete pavers", "concrete", 0xCFC6B6),
        Turf = new("Turf", "earth", 0x86AB62),
        Shrubs = new("Shrubs", "planting", 0x4E7B45);
}
