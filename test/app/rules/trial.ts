/** Two full-sib families, one of them made both ways, and three trees outside any. */
export const ORCHARD = `Individual,Female,Male,EBV,Region,Density,Note
A1,P,Q,10,north,1,1
A2,Q,P,9,north,2,good
A3,P,Q,8,south,3,2
B1,P,R,7,south,6,3
B2,P,R,6,south,NA,4
C1,S,0,5,north,8,5
C2,S,0,4,coast,9,6
D1,0,0,1,coast,5,7
`;
