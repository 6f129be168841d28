namespace IfcCodegen.Metadata;

/// <summary>The kinds of declaration, by the letter that generated code lists them with.</summary>
internal enum DeclarationKind
{
    Defined = 'D',
    Entity = 'E',
    Enumeration = 'N',
    Select = 'S',
}
