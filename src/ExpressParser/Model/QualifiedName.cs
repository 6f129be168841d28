namespace ExpressParser.Model;

/// <summary>The name that a type has in one schema.</summary>
/// <param name="Type">What it names.</param>
/// <param name="Schema">The schema's name.</param>
/// <param name="Name">The name there.</param>
/// <param name="IsAmbiguous">Whether another schema has the same name for another type.</param>
internal sealed record QualifiedName(TypeDeclaration Type, string Schema, string Name, bool IsAmbiguous);
