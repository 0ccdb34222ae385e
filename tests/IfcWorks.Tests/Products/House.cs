namespace IfcWorks.Tests.Products;

/// <summary>Two storeys, drawn in millimetres. The upper comes first in the file. Each product's GlobalId is its instance number.</summary>
internal static class House
{
    public const string Data = """
        #1=IFCPROJECT(@1,$,'House',$,$,$,$,$,#2);
        #2=IFCUNITASSIGNMENT((#3,#4,#5));
        #3=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
        #4=IFCSIUNIT(*,.AREAUNIT.,$,.SQUARE_METRE.);
        #5=IFCSIUNIT(*,.VOLUMEUNIT.,$,.CUBIC_METRE.);
        #6=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
        #7=IFCCONVERSIONBASEDUNIT(#9,.LENGTHUNIT.,'pied',#8);
        #8=IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(0.3048),#6);
        #9=IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0);
        #10=IFCBUILDINGSTOREY(@10,$,'Upper',$,$,$,$,$,$,3000.);
        #11=IFCBUILDINGSTOREY(@11,$,'Ground floor',$,$,$,$,$,$,0.);
        #12=IFCSPACE(@12,$,'G1',$,$,$,$,'Kitchen',$,$,$);
        #13=IFCRELAGGREGATES(@13,$,$,$,#11,(#12));
        #14=IFCZONE(@14,$,'Wet',$,$,$);
        #15=IFCRELASSIGNSTOGROUP(@15,$,$,$,(#12),$,#14);
        #16=IFCDISTRIBUTIONSYSTEM(@16,$,'Cold water',$,$,$,$);
        #17=IFCRELASSIGNSTOGROUP(@17,$,$,$,(#25),$,#16);
        #20=IFCWALL(@20,$,'North',$,$,$,$,'w1',$);
        #21=IFCWALLSTANDARDCASE(@21,$,'South',$,$,$,$,$,$);
        #22=IFCWALL(@22,$,'Gable',$,$,$,$,$,$);
        #23=IFCSLAB(@23,$,'Raft',$,$,$,$,$,.BASESLAB.);
        #24=IFCDOOR(@24,$,'Front',$,$,$,$,$,2100.,900.,$,$,$);
        #25=IFCSANITARYTERMINAL(@25,$,'Sink',$,$,$,$,$,$);
        #26=IFCOPENINGELEMENT(@26,$,'Hole',$,$,$,$,$,$);
        #27=IFCSTAIR(@27,$,'Stair',$,$,$,$,$,$);
        #28=IFCSTAIRFLIGHT(@28,$,'Flight',$,$,$,$,$,$,$,$,$,$);
        #30=IFCRELCONTAINEDINSPATIALSTRUCTURE(@30,$,$,$,(#20,#21,#23,#24,#27),#11);
        #31=IFCRELCONTAINEDINSPATIALSTRUCTURE(@31,$,$,$,(#22),#10);
        #32=IFCRELCONTAINEDINSPATIALSTRUCTURE(@32,$,$,$,(#25),#12);
        #33=IFCRELVOIDSELEMENT(@33,$,$,$,#20,#26);
        #34=IFCRELFILLSELEMENT(@34,$,$,$,#26,#24);
        #35=IFCRELAGGREGATES(@35,$,$,$,#27,(#28));
        #40=IFCWALLTYPE(@40,$,'Cavity 300',$,$,(#41),$,$,$,.SOLIDWALL.);
        #41=IFCPROPERTYSET(@41,$,'Pset_WallCommon',$,(#42,#43));
        #42=IFCPROPERTYSINGLEVALUE('IsExternal',$,IFCBOOLEAN(.T.),$);
        #43=IFCPROPERTYSINGLEVALUE('FireRating',$,IFCLABEL('EI60'),$);
        #44=IFCRELDEFINESBYTYPE(@44,$,$,$,(#20,#21),#40);
        #45=IFCPROPERTYSET(@45,$,'Pset_WallCommon',$,(#46,#47,#48));
        #46=IFCPROPERTYSINGLEVALUE('IsExternal',$,IFCBOOLEAN(.F.),$);
        #47=IFCPROPERTYENUMERATEDVALUE('Status',$,(IFCLABEL('NEW'),IFCLABEL('TEMPORARY')),$);
        #48=IFCCOMPLEXPROPERTY('Finish',$,'Inside',(#49));
        #49=IFCPROPERTYSINGLEVALUE('Colour',$,IFCLABEL('Red'),$);
        #50=IFCRELDEFINESBYPROPERTIES(@50,$,$,$,(#21),#45);
        #51=IFCELEMENTQUANTITY(@51,$,'Qto_WallBaseQuantities',$,$,(#52,#53,#54));
        #52=IFCQUANTITYLENGTH('Length',$,$,5000.,$);
        #53=IFCQUANTITYLENGTH('Height',$,$,3000.,$);
        #54=IFCQUANTITYVOLUME('NetVolume',$,$,4.5,$);
        #55=IFCRELDEFINESBYPROPERTIES(@55,$,$,$,(#20,#21),#51);
        #56=IFCELEMENTQUANTITY(@56,$,'Qto_WallBaseQuantities',$,$,(#57));
        #57=IFCQUANTITYLENGTH('Length',$,#7,10.,$);
        #58=IFCRELDEFINESBYPROPERTIES(@58,$,$,$,(#22),#56);
        #59=IFCELEMENTQUANTITY(@59,$,'Qto_SpaceBaseQuantities',$,$,(#60));
        #60=IFCQUANTITYAREA('NetFloorArea',$,$,9.290304,$);
        #61=IFCRELDEFINESBYPROPERTIES(@61,$,$,$,(#12),#59);
        #62=IFCPROPERTYSET(@62,$,'Site data',$,(#63));
        #63=IFCPROPERTYSINGLEVALUE('Activity ID',$,IFCLABEL('A10; A99'),$);
        #64=IFCRELDEFINESBYPROPERTIES(@64,$,$,$,(#23),#62);
        #70=IFCMATERIAL('Brick',$,'masonry');
        #71=IFCMATERIALLAYER(#70,100.,$,$,$,$,$);
        #72=IFCMATERIALLAYERSET((#71),'Cavity',$);
        #73=IFCRELASSOCIATESMATERIAL(@73,$,$,$,(#40),#72);
        #74=IFCCLASSIFICATIONREFERENCE($,'EF_20.05','Substructure',$,$,$);
        #75=IFCRELASSOCIATESCLASSIFICATION(@75,$,$,$,(#23),#74);
        """;

    public static string Text { get; } = IfcText.Around(Data);
}
